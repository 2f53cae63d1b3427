package org.swarmpca.search;

import java.util.Map;
import java.util.SplittableRandom;
import org.swarmpca.internal.linalg.Gram;

/** What a search solves: the data, the number of components, and any pins. */
record Problem(Gram gram, int components, Pins pins) {
  static Problem of(Gram gram, int components, Map<Integer, Integer> pins) {
    return new Problem(gram, components, new Pins(pins, gram.size(), components));
  }

  int variables() {
    return gram.size();
  }

  Problem unpinned() {
    return of(gram, components, Map.of());
  }

  int[] randomAssignment(SplittableRandom random) {
    return pins.enforce(Partitions.random(variables(), components, random));
  }
}
