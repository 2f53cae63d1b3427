package org.swarmpca.internal.proof;

import cern.colt.matrix.tdouble.algo.decomposition.DenseDoubleEigenvalueDecomposition;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import java.util.Arrays;
import java.util.BitSet;
import org.swarmpca.internal.linalg.Vectors;

/**
 * A ceiling that needs no search, and so holds up where components are too large to price.
 *
 * <p>Give each variable a weight wⱼ and take from S any U with |Uⱼₖ| ≤ wⱼwₖ. Disjoint components
 * can draw at most Σwⱼ² from U, by Cauchy–Schwarz within each, and no more from S − U than its Q
 * largest eigenvalues. Every such choice gives a valid ceiling; gradient steps only make it lower.
 */
public final class Relaxation {
  /** A step is a full eigendecomposition, which cannot be cancelled. */
  public static final int MOST_VARIABLES = 500;

  private static final int STEPS = 40;
  private static final int STEPS_PER_REPORT = 4;
  // Eigenvalues this close, as a share of the leading ones' mean, are pushed down together.
  private static final double BLUR = 0.01;

  private final ProofState ledger;
  private final int size;
  private final double[] weights;
  // Uⱼₖ / wⱼwₖ, from −1 to 1.
  private final double[][] taken;
  // Running means of the gradients and of their squares, which scale the steps as in Adam.
  private final double[][] takenSlope;
  private final double[] weightSlope;
  private final double[] weightSquare;
  private double takenSquare;

  private Relaxation(ProofState ledger) {
    this.ledger = ledger;
    size = ledger.gram.size();
    weights = new double[size];
    // The ceiling is tight where weights are in proportion to the best partition's loadings.
    for (BitSet component : ledger.best()) {
      int[] members = component.stream().toArray();
      double value = ledger.blocks.value(members, members.length);
      for (int i = 0; i < members.length; i++) {
        weights[members[i]] = Math.sqrt(0.6 * value * Math.pow(ledger.blocks.vector[i], 2) + 1e-12);
      }
    }
    taken = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        taken[j][k] = clamp(ledger.gram.cells()[j][k] / (weights[j] * weights[k]));
      }
    }
    takenSlope = new double[size][size];
    weightSlope = new double[size];
    weightSquare = new double[size];
  }

  /** Lowers the ledger's ceiling, as a rule by nine tenths of the gap. */
  public static void narrow(ProofState ledger) {
    var relaxation = new Relaxation(ledger);
    double lowest = Double.POSITIVE_INFINITY;
    for (int step = 1; step <= STEPS; step++) {
      ledger.checkStop();
      lowest = Math.min(lowest, relaxation.step(1 / (1 + step / 50.0)));
      if (step % STEPS_PER_REPORT == 0) {
        ledger.lowerCeiling(lowest);
      }
    }
  }

  /** Returns the ceiling as things stand, and moves downhill. */
  private double step(double stride) {
    var rest = new DenseDoubleMatrix2D(size, size);
    for (int j = 0; j < size; j++) {
      for (int k = 0; k <= j; k++) {
        double cell = ledger.gram.cells()[j][k] - taken[j][k] * weights[j] * weights[k];
        rest.setQuick(j, k, cell);
        rest.setQuick(k, j, cell);
      }
    }
    var eigen = new DenseDoubleEigenvalueDecomposition(rest);
    double[] rising = eigen.getRealEigenvalues().toArray();
    double leading = Arrays.stream(rising, size - ledger.components, size).sum();
    // The last term covers the decomposition's rounding errors.
    double ceiling = leading + Vectors.dot(weights, weights, size) + 1e-11 * size;

    double[] shares = leadingShares(rising, BLUR * Math.abs(leading) / ledger.components + 1e-12);
    double[][] projector = new double[size][size];
    for (int i = 0; i < size; i++) {
      if (shares[i] > 1e-4) {
        double[] vector = eigen.getV().viewColumn(i).toArray();
        for (int j = 0; j < size; j++) {
          Vectors.add(projector[j], shares[i] * vector[j], vector, size);
        }
      }
    }
    descend(projector, stride);
    return ceiling;
  }

  /** How far each eigenvalue counts among the Q largest, from 0 to 1, when the cut is blurred. */
  private double[] leadingShares(double[] rising, double blur) {
    double[] shares = new double[size];
    double low = rising[0] - 50 * blur;
    double high = rising[size - 1] + 50 * blur;
    for (int halving = 0; halving < 40; halving++) {
      double cut = (low + high) / 2;
      Arrays.setAll(shares, i -> 1 / (1 + Math.exp((cut - rising[i]) / blur)));
      if (Arrays.stream(shares).sum() > ledger.components) {
        low = cut;
      } else {
        high = cut;
      }
    }
    return shares;
  }

  private void descend(double[][] projector, double stride) {
    double squares = 0;
    for (int j = 0; j < size; j++) {
      double slope = weights[j];
      for (int k = 0; k < size; k++) {
        slope -= projector[j][k] * taken[j][k] * weights[k];
        takenSlope[j][k] = 0.8 * takenSlope[j][k] - 0.2 * projector[j][k];
      }
      squares += Vectors.dot(projector[j], projector[j], size);
      weightSlope[j] = 0.8 * weightSlope[j] + 0.2 * slope;
      weightSquare[j] = 0.95 * weightSquare[j] + 0.05 * slope * slope;
    }
    takenSquare = 0.95 * takenSquare + 0.05 * squares / size / size;
    double rate = 0.2 * stride / (Math.sqrt(takenSquare) + 1e-12);
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        taken[j][k] = clamp(taken[j][k] - rate * takenSlope[j][k]);
      }
      weights[j] *= Math.exp(-0.1 * stride * weightSlope[j] / (Math.sqrt(weightSquare[j]) + 1e-12));
    }
  }

  private static double clamp(double value) {
    return Math.max(-1, Math.min(1, value));
  }
}
