package org.swarmpca.internal;

import java.util.SplittableRandom;

/** Derives unrelated seeds from one, so that no draw depends on the order in which work is done. */
public final class Seeds {
  private Seeds() {}

  public static long derive(long seed, long index) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + index).nextLong();
  }

  /** The random stream of one particle in one iteration. */
  public static SplittableRandom stream(long seed, int iteration, int particle) {
    return new SplittableRandom(derive(seed, ((long) iteration << 32) | particle));
  }
}
