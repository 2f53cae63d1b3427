package org.swarmpca.internal.proof;

import cern.colt.matrix.tdouble.algo.decomposition.DenseDoubleEigenvalueDecomposition;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import java.util.Arrays;
import java.util.BitSet;
import org.swarmpca.internal.linalg.Vectors;

/**
 * An upper bound that needs no search, and so holds up where components are too large to price.
 *
 * <p>Give each variable a weight wⱼ and take from S any U with |Uⱼₖ| ≤ wⱼwₖ. Disjoint components
 * can draw at most Σwⱼ² from U, by Cauchy–Schwarz within each, and no more from S − U than its Q
 * largest eigenvalues. Every such choice gives a valid upper bound; gradient steps only make it
 * lower.
 */
public final class Relaxation {
  /** A step is a full eigendecomposition, which cannot be cancelled. */
  public static final int MOST_VARIABLES = 500;

  private static final int STEPS = 40;
  private static final int STEPS_PER_REPORT = 4;
  // Eigenvalues this close, as a share of the leading ones' mean, are pushed down together.
  private static final double SMOOTHING = 0.01;

  private final ProofState state;
  private final int size;
  private final double[] weights;
  // Uⱼₖ / wⱼwₖ, from −1 to 1.
  private final double[][] ratios;
  // Running means of the gradients and of their squares, which scale the steps as in Adam.
  private final double[][] ratioGradient;
  private final double[] weightGradient;
  private final double[] weightSquare;
  private double ratioSquare;

  private Relaxation(ProofState state) {
    this.state = state;
    size = state.gram.size();
    weights = new double[size];
    // The upper bound is tight where weights are in proportion to the best partition's loadings.
    for (BitSet component : state.best()) {
      int[] members = component.stream().toArray();
      double value = state.blocks.value(members, members.length);
      for (int i = 0; i < members.length; i++) {
        weights[members[i]] = Math.sqrt(0.6 * value * Math.pow(state.blocks.vector[i], 2) + 1e-12);
      }
    }
    ratios = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        ratios[j][k] = clamp(state.gram.cells()[j][k] / (weights[j] * weights[k]));
      }
    }
    ratioGradient = new double[size][size];
    weightGradient = new double[size];
    weightSquare = new double[size];
  }

  /** Lowers the proof's upper bound, as a rule by nine tenths of the gap. */
  public static void narrow(ProofState state) {
    var relaxation = new Relaxation(state);
    double lowest = Double.POSITIVE_INFINITY;
    for (int step = 1; step <= STEPS; step++) {
      state.checkStop();
      lowest = Math.min(lowest, relaxation.step(1 / (1 + step / 50.0)));
      if (step % STEPS_PER_REPORT == 0) {
        state.tightenBound(lowest);
      }
    }
  }

  /** Returns the upper bound as things stand, and moves downhill. */
  private double step(double stepSize) {
    var rest = new DenseDoubleMatrix2D(size, size);
    for (int j = 0; j < size; j++) {
      for (int k = 0; k <= j; k++) {
        double cell = state.gram.cells()[j][k] - ratios[j][k] * weights[j] * weights[k];
        rest.setQuick(j, k, cell);
        rest.setQuick(k, j, cell);
      }
    }
    var eigen = new DenseDoubleEigenvalueDecomposition(rest);
    double[] rising = eigen.getRealEigenvalues().toArray();
    double leading = Arrays.stream(rising, size - state.components, size).sum();
    // The last term covers the decomposition's rounding errors.
    double upperBound = leading + Vectors.dot(weights, weights, size) + 1e-11 * size;

    double[] shares =
        leadingShares(rising, SMOOTHING * Math.abs(leading) / state.components + 1e-12);
    double[][] projector = new double[size][size];
    for (int i = 0; i < size; i++) {
      if (shares[i] > 1e-4) {
        double[] vector = eigen.getV().viewColumn(i).toArray();
        for (int j = 0; j < size; j++) {
          Vectors.add(projector[j], shares[i] * vector[j], vector, size);
        }
      }
    }
    descend(projector, stepSize);
    return upperBound;
  }

  /** How far each eigenvalue counts among the Q largest, from 0 to 1, when the cut is smoothed. */
  private double[] leadingShares(double[] rising, double smoothing) {
    double[] shares = new double[size];
    double low = rising[0] - 50 * smoothing;
    double high = rising[size - 1] + 50 * smoothing;
    for (int halving = 0; halving < 40; halving++) {
      double cut = (low + high) / 2;
      Arrays.setAll(shares, i -> 1 / (1 + Math.exp((cut - rising[i]) / smoothing)));
      if (Arrays.stream(shares).sum() > state.components) {
        low = cut;
      } else {
        high = cut;
      }
    }
    return shares;
  }

  private void descend(double[][] projector, double stepSize) {
    double squares = 0;
    for (int j = 0; j < size; j++) {
      double gradient = weights[j];
      for (int k = 0; k < size; k++) {
        gradient -= projector[j][k] * ratios[j][k] * weights[k];
        ratioGradient[j][k] = 0.8 * ratioGradient[j][k] - 0.2 * projector[j][k];
      }
      squares += Vectors.dot(projector[j], projector[j], size);
      weightGradient[j] = 0.8 * weightGradient[j] + 0.2 * gradient;
      weightSquare[j] = 0.95 * weightSquare[j] + 0.05 * gradient * gradient;
    }
    ratioSquare = 0.95 * ratioSquare + 0.05 * squares / size / size;
    double rate = 0.2 * stepSize / (Math.sqrt(ratioSquare) + 1e-12);
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        ratios[j][k] = clamp(ratios[j][k] - rate * ratioGradient[j][k]);
      }
      weights[j] *=
          Math.exp(-0.1 * stepSize * weightGradient[j] / (Math.sqrt(weightSquare[j]) + 1e-12));
    }
  }

  private static double clamp(double value) {
    return Math.max(-1, Math.min(1, value));
  }
}
