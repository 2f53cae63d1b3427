package org.swarmpca.search;

import org.jspecify.annotations.Nullable;

/**
 * A partition with its loadings and fit. Its arrays are shared, and never written once built.
 *
 * <p>An approximate position has loadings that are close but not solved, and a fit that errs
 * upwards.
 */
final class Position {
  /** Gains smaller than this are rounding, not progress. */
  private static final double ROUNDING = 1e-14;

  final int[] assignment;
  // One per variable: its entry in its own component's column of B.
  final double[] loadings;
  final double[] eigenvalues;
  final double fit;
  final boolean approximate;

  /** The same for equal partitions, however their components are numbered. */
  final long fingerprint;

  private volatile @Nullable Position solved;

  Position(
      int[] assignment, double[] loadings, double[] eigenvalues, double fit, boolean approximate) {
    this.assignment = assignment;
    this.loadings = loadings;
    this.eigenvalues = eigenvalues;
    this.fit = fit;
    this.approximate = approximate;
    fingerprint = Partitions.fingerprint(assignment, eigenvalues.length);
  }

  boolean beats(Position other) {
    return fit < other.fit - ROUNDING;
  }

  /** This partition at full precision. */
  Position solved(FitEvaluator evaluator) {
    Position known = approximate ? solved : this;
    if (known == null) {
      known = evaluator.evaluate(assignment, null);
      solved = known;
    }
    return known;
  }
}
