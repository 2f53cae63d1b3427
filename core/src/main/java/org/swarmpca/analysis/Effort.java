package org.swarmpca.analysis;

import java.util.function.BooleanSupplier;
import org.swarmpca.search.Search;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Solution;

/** Short searches, for analyses that need many. Bounded by counts, so that they repeat exactly. */
final class Effort {
  /** Up to this many variables a full search takes a fraction of a second. */
  static final int SMALL = 60;

  private Effort() {}

  /** The refined swarm for the same problem and seed, with less patience as variables grow. */
  static Settings brief(Settings given, int variables) {
    return Settings.of(given.components())
        .withScaling(given.scaling())
        .withSeed(given.seed())
        .withPins(given.pins())
        .with("threads", given.get("threads"))
        .with("particles", variables <= 400 ? 16 : 8)
        .with("iterations", variables <= 400 ? 15 : 5)
        .with("settle", 1);
  }

  static Solution finish(Search search, BooleanSupplier cancelled) {
    Solution best;
    do {
      best = search.step(cancelled).best();
    } while (!search.finished() && !cancelled.getAsBoolean());
    return best;
  }
}
