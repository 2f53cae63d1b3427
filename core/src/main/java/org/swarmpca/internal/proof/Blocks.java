package org.swarmpca.internal.proof;

import java.util.BitSet;
import org.swarmpca.internal.linalg.BlockSolver;
import org.swarmpca.internal.linalg.Gram;
import org.swarmpca.internal.linalg.Vectors;

/**
 * Leading eigenvalues of sets of variables. An iterative solver errs downwards, which a proof
 * cannot use, so an upper bound is confirmed by a Cholesky factorisation. Serves one thread.
 */
final class Blocks {
  private final double[][] cells;
  private final BlockSolver solver;
  private final double[][] factor;

  /** The eigenvector that the last call solved for, in the order of its members. */
  final double[] vector;

  Blocks(Gram gram) {
    cells = gram.cells();
    solver = new BlockSolver(gram);
    vector = new double[gram.size()];
    factor = new double[gram.size()][];
  }

  double value(BitSet members) {
    int[] list = members.stream().toArray();
    return value(list, list.length);
  }

  double value(int[] members, int count) {
    return solver.solve(members, count, vector);
  }

  /** The eigenvalue, raised by the few units in the twelfth digit it takes to be sure of it. */
  double upperBound(int[] members, int count) {
    double value = value(members, count);
    double margin = 1e-12 * (1 + value);
    while (!below(members, count, value + margin)) {
      margin *= 4;
    }
    return value + margin;
  }

  /** Whether every eigenvalue is below {@code level}: then level·I − S is positive definite. */
  private boolean below(int[] members, int count, double level) {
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
