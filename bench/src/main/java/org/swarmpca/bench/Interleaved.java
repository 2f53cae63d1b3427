package org.swarmpca.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Times ways of computing one number, in turns within one JVM and by the thread's processor time,
 * so that a busy machine slows them alike. JMH's forks would take minutes over so many cases.
 */
final class Interleaved {
  private static final long TURN_NANOS = 8_000_000;
  private static final int TURNS = 5;

  // Written so that the compiler cannot drop the work.
  @SuppressWarnings("unused")
  private static volatile double sink;

  private Interleaved() {}

  /**
   * Each way's nanoseconds for one call, in its fastest turn. It is NaN for a way that returns NaN,
   * which says that it gave up.
   *
   * @throws IllegalStateException if a way's answer differs from the first one's
   */
  static double[] nanos(List<DoubleSupplier> ways) {
    double expected = ways.get(0).getAsDouble();
    double[] nanos = new double[ways.size()];
    for (int way = 0; way < nanos.length; way++) {
      double answer = ways.get(way).getAsDouble();
      if (Math.abs(answer - expected) > 1e-8 * Math.abs(expected)) {
        throw new IllegalStateException(
            "Way %s gives %s, not %s.".formatted(way, answer, expected));
      }
      nanos[way] = Double.isNaN(answer) ? Double.NaN : Double.POSITIVE_INFINITY;
    }
    int[] calls = new int[nanos.length];
    Arrays.fill(calls, 1);
    for (int turn = 0; turn < TURNS; turn++) {
      for (int way = 0; way < nanos.length; way++) {
        // One call that outlasts ten turns has averaged out its own noise.
        if (Double.isNaN(nanos[way]) || (turn > 0 && nanos[way] > 10 * TURN_NANOS)) {
          continue;
        }
        long spent = time(ways.get(way), calls[way]);
        while (spent < TURN_NANOS / 2) {
          calls[way] *= (int) Math.max(2, Math.min(100, TURN_NANOS / (spent + 1)));
          spent = time(ways.get(way), calls[way]);
        }
        nanos[way] = Math.min(nanos[way], (double) spent / calls[way]);
      }
    }
    return nanos;
  }

  private static long time(DoubleSupplier way, int calls) {
    long started = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    double total = 0;
    for (int call = 0; call < calls; call++) {
      total += way.getAsDouble();
    }
    sink = total;
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - started;
  }
}
