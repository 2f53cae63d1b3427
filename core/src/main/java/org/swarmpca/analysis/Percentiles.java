package org.swarmpca.analysis;

import cern.colt.list.tdouble.DoubleArrayList;
import cern.jet.stat.tdouble.DoubleDescriptive;
import java.util.Arrays;

/** Percentiles by linear interpolation, as R's default. */
final class Percentiles {
  private Percentiles() {}

  /** Ignores NaN, and is NaN if that leaves nothing. */
  static double of(double[] values, double share) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : DoubleDescriptive.quantile(new DoubleArrayList(sorted), share);
  }
}
