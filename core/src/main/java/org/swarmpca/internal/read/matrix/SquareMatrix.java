package org.swarmpca.internal.read.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A square of numbers, NaN where missing, and the signs that it is a covariance matrix. */
public final class SquareMatrix {
  // As a correlation, one unit in the third decimal: what rounding each half apart can leave.
  private static final double ROUNDING = 0.0011;

  private final double[][] cells;

  /** Takes ownership of the array, and completes it if only one triangle is filled in. */
  public SquareMatrix(double[][] cells) {
    this.cells = cells;
    boolean upper = false;
    boolean lower = false;
    for (int j = 0; j < cells.length; j++) {
      for (int k = 0; k < j; k++) {
        lower |= !Double.isNaN(cells[j][k]);
        upper |= !Double.isNaN(cells[k][j]);
      }
    }
    for (int j = 0; j < cells.length; j++) {
      for (int k = 0; k < j; k++) {
        if (!upper) {
          cells[k][j] = cells[j][k];
        } else if (!lower) {
          cells[j][k] = cells[k][j];
        }
      }
    }
  }

  int size() {
    return cells.length;
  }

  double get(int row, int column) {
    return cells[row][column];
  }

  /** The square of just those variables. */
  SquareMatrix select(int[] kept) {
    if (kept.length == size()) {
      return this;
    }
    return new SquareMatrix(
        Arrays.stream(kept)
            .mapToObj(j -> Arrays.stream(kept).mapToDouble(k -> cells[j][k]).toArray())
            .toArray(double[][]::new));
  }

  /** The largest covariance that the two variances allow. */
  double limit(int first, int second) {
    return Math.sqrt(cells[first][first]) * Math.sqrt(cells[second][second]);
  }

  boolean isMirrored(int row, int column) {
    return Math.abs(cells[row][column] - cells[column][row]) <= ROUNDING * limit(row, column);
  }

  boolean isInRange(int row, int column) {
    return Math.abs(cells[row][column]) <= (1 + ROUNDING) * limit(row, column);
  }

  boolean hasUnitDiagonal() {
    for (int j = 0; j < size(); j++) {
      if (!(Math.abs(cells[j][j] - 1) <= 1e-6)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the diagonal lies where reliabilities do. */
  boolean hasReliabilities() {
    return !hasUnitDiagonal()
        && IntStream.range(0, size()).allMatch(j -> cells[j][j] >= 0.5 && cells[j][j] <= 1);
  }

  boolean hasFractions() {
    return Arrays.stream(cells).flatMapToDouble(Arrays::stream).anyMatch(x -> Math.abs(x % 1) > 0);
  }

  /** The share of pairs that could be a covariance; 0 unless every variance is positive. */
  double soundShare() {
    int pairs = 0;
    int sound = 0;
    for (int j = 0; j < size(); j++) {
      if (!(cells[j][j] > 0)) {
        return 0;
      }
      for (int k = 0; k < j; k++) {
        pairs++;
        sound += isMirrored(j, k) && isInRange(j, k) ? 1 : 0;
      }
    }
    return sound / (double) Math.max(1, pairs);
  }

  /** Whether this is a matrix, perhaps with mistakes, rather than as many rows as variables. */
  boolean resemblesMatrix() {
    double sound = soundShare();
    // Whole-number answers often agree across the diagonal by chance; fractions do not.
    return sound == 1 || (hasFractions() && (hasUnitDiagonal() || sound >= 0.6));
  }

  /** The cells, with each pair across the diagonal replaced by its mean. */
  double[][] symmetric() {
    double[][] mean = new double[size()][size()];
    for (int j = 0; j < size(); j++) {
      for (int k = 0; k < size(); k++) {
        mean[j][k] = cells[j][k] / 2 + cells[k][j] / 2;
      }
    }
    return mean;
  }

  /**
   * The first variable at which the correlations get an eigenvalue below {@code -slack}, or -1.
   * Cholesky's factorisation finds it; Colt's needs JPlasma, which cannot be on the class path.
   */
  public int firstIndefinite(double slack) {
    double[][] factor = new double[size()][];
    for (int j = 0; j < size(); j++) {
      factor[j] = new double[j + 1];
      for (int k = 0; k <= j; k++) {
        double rest = (cells[j][k] / 2 + cells[k][j] / 2) / limit(j, k);
        for (int i = 0; i < k; i++) {
          rest -= factor[j][i] * factor[k][i];
        }
        factor[j][k] = k < j ? rest / factor[k][k] : Math.sqrt(rest + slack);
      }
      if (!(factor[j][j] > 0)) {
        return j;
      }
    }
    return -1;
  }
}
