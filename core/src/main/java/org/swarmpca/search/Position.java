package org.swarmpca.search;

/** A partition with its loadings and fit. Its arrays are shared, and never written once built. */
final class Position {
  /** Gains smaller than this are rounding, not progress. */
  private static final double NOISE = 1e-14;

  final int[] assignment;
  // One per variable: its entry in its own component's column of B.
  final double[] loadings;
  final double[] eigenvalues;
  final double fit;

  Position(int[] assignment, double[] loadings, double[] eigenvalues, double fit) {
    this.assignment = assignment;
    this.loadings = loadings;
    this.eigenvalues = eigenvalues;
    this.fit = fit;
  }

  boolean beats(Position other) {
    return fit < other.fit - NOISE;
  }
}
