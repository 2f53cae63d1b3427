package org.swarmpca.search;

import java.util.function.BooleanSupplier;

/** One way of moving a {@link Flock}. A rule holds work space only, never state. */
interface Rule {
  /**
   * Runs one iteration, placing at random any bird that is missing. Once {@code stop} says so it
   * returns early, but never without a bird and a best.
   */
  void advance(Flock flock, int iteration, Settings settings, BooleanSupplier stop);
}
