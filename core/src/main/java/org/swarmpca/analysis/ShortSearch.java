package org.swarmpca.analysis;

import org.swarmpca.search.Settings;

/** Short searches, for analyses that need many. Bounded by counts, so that they repeat exactly. */
final class ShortSearch {
  /** Up to this many variables a full search takes a fraction of a second. */
  static final int SMALL = 60;

  private ShortSearch() {}

  /**
   * The refined swarm for the same problem and seed, with fewer particles and iterations as
   * variables grow.
   */
  static Settings settings(Settings given, int variables) {
    return Settings.of(given.components())
        .withScaling(given.scaling())
        .withSeed(given.seed())
        .withPins(given.pins())
        .withThreads(given.threads())
        .withParticles(variables <= 400 ? 16 : 8)
        .withIterations(variables <= 400 ? 15 : 5)
        .withSettle(true);
  }
}
