package org.swarmpca.internal.linalg;

import java.util.Arrays;

/** The small matrix that {@link Lanczos} grows, and its leading eigenpair. */
public final class Tridiagonal {
  private double[] diagonal = new double[16];
  // coupling[i] joins rows i − 1 and i, and is positive.
  private double[] coupling = new double[16];
  private double[] pivots = new double[16];
  private double[] vector = new double[16];
  private int size;
  private double upperBound;

  public void clear() {
    size = 0;
  }

  public void append(double entry, double toPrevious) {
    if (size == diagonal.length) {
      diagonal = Arrays.copyOf(diagonal, 2 * size);
      coupling = Arrays.copyOf(coupling, 2 * size);
      pivots = new double[2 * size];
      vector = new double[2 * size];
    }
    diagonal[size] = entry;
    coupling[size] = toPrevious;
    upperBound = size == 0 ? entry : Vectors.largerEigenvalue(upperBound, toPrevious, entry);
    size++;
  }

  /** No eigenvalue is larger. */
  public double upperBound() {
    return upperBound;
  }

  /** The unit eigenvector found by the last {@link #solve}. */
  public double[] vector() {
    return vector;
  }

  /** Returns the largest eigenvalue and leaves its eigenvector in {@link #vector}. */
  public double solve() {
    if (size == 1) {
      vector[0] = 1;
      return diagonal[0];
    }
    // Laguerre's iteration falls monotonically onto the largest root of a real-rooted polynomial.
    for (int round = 0; round < 100; round++) {
      double step = laguerreStep(upperBound);
      if (!(step > Math.ulp(upperBound))) {
        break;
      }
      upperBound -= step;
    }
    double margin = 4 * Math.ulp(Math.abs(upperBound) + coupling[size - 1]);
    while (!factor(upperBound + margin)) {
      margin *= 4;
    }
    // Positive couplings make the answer positive, so all ones is a safe start.
    Arrays.fill(vector, 0, size, 1);
    inverseIteration(margin);
    inverseIteration(margin);
    return upperBound;
  }

  private double laguerreStep(double x) {
    double inverse = 0;
    double slope = 0;
    double curve = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < size; i++) {
      double carried = coupling[i] * coupling[i] * inverse;
      double pivot = x - diagonal[i] - carried;
      if (pivot <= 0) {
        return 0;
      }
      // The pivot's two derivatives, each over the pivot itself.
      inverse = 1 / pivot;
      curve = carried * (curve - 2 * slope * slope) * inverse;
      slope = (1 + carried * slope) * inverse;
      first += slope;
      second += slope * slope - curve;
    }
    return size / (first + Math.sqrt(Math.max(0, (size - 1) * (size * second - first * first))));
  }

  /** Factors shift·I − T, and says whether it is positive definite. */
  private boolean factor(double shift) {
    for (int i = 0; i < size; i++) {
      pivots[i] = shift - diagonal[i] - (i == 0 ? 0 : coupling[i] * coupling[i] / pivots[i - 1]);
      if (pivots[i] <= 0) {
        return false;
      }
    }
    return true;
  }

  private void inverseIteration(double margin) {
    // The solve grows the vector by 1 / margin, which could overflow for a tiny block.
    Vectors.scale(vector, margin, size);
    for (int i = 1; i < size; i++) {
      vector[i] += coupling[i] / pivots[i - 1] * vector[i - 1];
    }
    vector[size - 1] /= pivots[size - 1];
    for (int i = size - 2; i >= 0; i--) {
      vector[i] = (vector[i] + coupling[i + 1] * vector[i + 1]) / pivots[i];
    }
    Vectors.normalize(vector, size);
  }
}
