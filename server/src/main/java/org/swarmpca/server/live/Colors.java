package org.swarmpca.server.live;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.LabelMatching;
import org.swarmpca.search.Solution;

/**
 * A colour slot for each component of a best, which follows its variables when it is renumbered.
 */
final class Colors {
  final int[] ofComponent;
  private final int[] ofVariable;

  private Colors(int[] ofComponent, Solution best) {
    this.ofComponent = ofComponent;
    ofVariable = LabelMatching.relabel(best.assignment(), ofComponent);
  }

  static Colors after(@Nullable Colors before, Solution best) {
    return new Colors(
        before == null
            ? IntStream.range(0, best.components()).toArray()
            : LabelMatching.match(best.assignment(), before.ofVariable, best.components()),
        best);
  }
}
