package org.swarmpca.search;

import java.util.function.BooleanSupplier;

/** One way of moving a {@link SwarmState}. A rule holds work space only, never state. */
interface IterationStrategy {
  /**
   * Runs one iteration, placing at random any bird that is missing. Once {@code stop} says so it
   * returns early, but never without a bird and a best.
   */
  void advance(SwarmState flock, int iteration, Settings settings, BooleanSupplier stop);
}
