package org.swarmpca.server.result;

import java.util.Arrays;
import java.util.List;
import org.swarmpca.analysis.Stability;
import org.swarmpca.search.Solution;

/**
 * The numbers of a {@link Stability}. Unlike that, it can be rebuilt from JSON, so a client that
 * keeps it does not depend on the job that measured it.
 *
 * @param assignment with {@code fit}, identifies the solution that was resampled
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record MeasuredStability(
    int resamples,
    double[] perVariable,
    double meanAdjustedRand,
    double[] low,
    double[] high,
    List<String> notes,
    int[] assignment,
    double fit) {
  // The same partition of the same data has the same fit, but for rounding.
  private static final double SAME_FIT = 1e-9;

  public static MeasuredStability of(Stability stability, Solution resampled) {
    return new MeasuredStability(
        stability.resamples(),
        stability.perVariable(),
        stability.meanAdjustedRand(),
        stability.low(),
        stability.high(),
        stability.notes(),
        resampled.assignment(),
        resampled.fit());
  }

  public boolean describes(Solution solution) {
    return Arrays.equals(assignment, solution.assignment())
        && Math.abs(fit - solution.fit()) < SAME_FIT;
  }
}
