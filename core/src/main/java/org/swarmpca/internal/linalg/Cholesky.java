package org.swarmpca.internal.linalg;

/**
 * Bounds a Gram block's eigenvalues from above by a Cholesky factorisation. Colt's own needs
 * JPlasma, which cannot be on the class path. Serves one thread.
 */
public final class Cholesky {
  private final double[][] cells;
  private final double[][] factor;

  public Cholesky(Gram gram) {
    cells = gram.cells();
    factor = new double[gram.size()][];
  }

  /**
   * Whether every eigenvalue of the block S of the first {@code count} members is below {@code
   * level}, which is so just when level·I − S is positive definite.
   */
  public boolean eigenvaluesBelow(int[] members, int count, double level) {
    for (int a = 0; a < count; a++) {
      if (factor[a] == null) {
        factor[a] = new double[a + 1];
      }
      double[] row = factor[a];
      double[] source = cells[members[a]];
      for (int b = 0; b < a; b++) {
        row[b] = (-source[members[b]] - Vectors.dot(row, factor[b], b)) / factor[b][b];
      }
      double pivot = level - source[members[a]] - Vectors.dot(row, row, a);
      if (pivot <= 0) {
        return false;
      }
      row[a] = Math.sqrt(pivot);
    }
    return true;
  }
}
