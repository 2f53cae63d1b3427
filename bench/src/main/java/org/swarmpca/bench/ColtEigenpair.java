package org.swarmpca.bench;

import static cern.jet.math.tdouble.DoubleFunctions.mult;
import static cern.jet.math.tdouble.DoubleFunctions.plusMultSecond;

import cern.colt.matrix.tdouble.DoubleMatrix1D;
import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.algo.decomposition.DenseDoubleEigenvalueDecomposition;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix1D;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import java.util.ArrayList;
import java.util.List;
import org.swarmpca.internal.linalg.Gram;
import org.swarmpca.internal.linalg.Lanczos;
import org.swarmpca.internal.linalg.Tridiagonal;

/**
 * The leading eigenpair of one Gram block by each route that Colt offers, to the precision of our
 * kernel. Work space is allocated once, as the kernel's is. Each route returns the eigenvalue.
 */
final class ColtEigenpair {
  private static final int MOST_POWER_STEPS = 10_000;

  private final double[][] cells;
  private final DoubleMatrix2D whole;
  private final int[] members;
  private final DenseDoubleMatrix2D block;
  private final DoubleMatrix1D vector;
  private final List<DoubleMatrix1D> basis = new ArrayList<>();
  private final Tridiagonal projected = new Tridiagonal();

  ColtEigenpair(Gram gram, DoubleMatrix2D whole, int[] members) {
    cells = gram.cells();
    this.whole = whole;
    this.members = members;
    block = new DenseDoubleMatrix2D(members.length, members.length);
    vector = new DenseDoubleMatrix1D(members.length);
  }

  DoubleMatrix2D view() {
    return whole.viewSelection(members, members);
  }

  /** Gathered straight into the matrix's array, which spares Colt the cost of copying a view. */
  DoubleMatrix2D copy() {
    double[] target = block.elements();
    int at = 0;
    for (int row : members) {
      double[] source = cells[row];
      for (int column : members) {
        target[at++] = source[column];
      }
    }
    return block;
  }

  static double decomposition(DoubleMatrix2D matrix) {
    return new DenseDoubleEigenvalueDecomposition(matrix)
        .getRealEigenvalues()
        .getQuick(matrix.rows() - 1);
  }

  /** The steps of {@link Lanczos} on Colt's products. It borrows our quicker tridiagonal solver. */
  double lanczos(DoubleMatrix2D matrix, double[] start) {
    int size = members.length;
    normalize(basisVector(0).assign(start));
    projected.clear();
    double coupling = 0;
    for (int k = 0; ; k++) {
      DoubleMatrix1D next = matrix.zMult(basis.get(k), basisVector(k + 1));
      double entry = next.zDotProduct(basis.get(k));
      projected.append(entry, coupling);
      next.assign(basis.get(k), plusMultSecond(-entry));
      if (k > 0) {
        next.assign(basis.get(k - 1), plusMultSecond(-coupling));
      }
      for (int i = 0; i <= k; i++) {
        next.assign(basis.get(i), plusMultSecond(-next.zDotProduct(basis.get(i))));
      }
      coupling = Math.sqrt(next.zDotProduct(next));
      boolean exhausted =
          k + 1 == size || coupling <= Lanczos.FULL_PRECISION * projected.upperBound();
      if (exhausted || k % 3 == 2 || size > 64) {
        double value = projected.solve();
        if (exhausted || coupling * projected.vector()[k] <= Lanczos.FULL_PRECISION * value) {
          vector.assign(0);
          for (int i = 0; i <= k; i++) {
            vector.assign(basis.get(i), plusMultSecond(projected.vector()[i]));
          }
          normalize(vector);
          return value;
        }
      }
      next.assign(mult(1 / coupling));
    }
  }

  /** Power iteration, or NaN if it does not converge. */
  double power(DoubleMatrix2D matrix, double[] start) {
    normalize(vector.assign(start));
    DoubleMatrix1D next = basisVector(0);
    for (int step = 0; step < MOST_POWER_STEPS; step++) {
      double value = matrix.zMult(vector, next).zDotProduct(vector);
      vector.assign(next, plusMultSecond(-1 / value));
      boolean converged = Math.sqrt(vector.zDotProduct(vector)) <= Lanczos.FULL_PRECISION;
      normalize(vector.assign(next));
      if (converged) {
        return value;
      }
    }
    return Double.NaN;
  }

  private static void normalize(DoubleMatrix1D target) {
    target.assign(mult(1 / Math.sqrt(target.zDotProduct(target))));
  }

  private DoubleMatrix1D basisVector(int index) {
    if (index == basis.size()) {
      basis.add(new DenseDoubleMatrix1D(members.length));
    }
    return basis.get(index);
  }
}
