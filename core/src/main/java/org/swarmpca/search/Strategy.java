package org.swarmpca.search;

import java.util.List;
import java.util.function.BooleanSupplier;

/** One method's way of moving its candidates, which a {@link Search} steps. */
interface Strategy {
  /**
   * Runs one iteration, placing at random any candidate that has no place yet. Once {@code stop}
   * says so it returns early, but never without a candidate.
   */
  void advance(int iteration, Settings settings, BooleanSupplier stop);

  /** Forgets every candidate but keeps the best. */
  void scatter();

  /** Whether further iterations would be wasted. */
  boolean settled(Settings settings);

  Position best();

  List<Particle> particles();
}
