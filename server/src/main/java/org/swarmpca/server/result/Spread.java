package org.swarmpca.server.result;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** A summary of one or more numbers. */
public record Spread(double least, double median, double mean, double most) {
  public static Spread of(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int count = sorted.length;
    return new Spread(
        sorted[0],
        (sorted[(count - 1) / 2] + sorted[count / 2]) / 2,
        Arrays.stream(sorted).sum() / count,
        sorted[count - 1]);
  }

  public static Spread ofMillis(List<Duration> times) {
    return of(times.stream().mapToDouble(time -> (double) time.toNanos() / 1e6).toArray());
  }
}
