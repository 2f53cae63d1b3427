package org.swarmpca.search;

import java.util.function.BooleanSupplier;

/** One way of moving a {@link SwarmState}. A strategy holds work space only, never state. */
interface IterationStrategy {
  /**
   * Runs one iteration, placing at random any particle that is missing. Once {@code stop} says so
   * it returns early, but never without a particle and a best.
   */
  void advance(SwarmState swarm, int iteration, Settings settings, BooleanSupplier stop);
}
