package org.swarmpca.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.swarmpca.internal.LabelMatching;

/** A particle's J × Q velocity, row-major, and the move it causes: the paper's steps 2.2 to 2.4. */
final class Velocity {
  private final int components;
  private final double[] cells;

  /** At rest. */
  Velocity(int variables, int components) {
    this.components = components;
    cells = new double[variables * components];
  }

  /** Uniform on [−1, 1). */
  Velocity(int variables, int components, SplittableRandom random) {
    this(variables, components);
    for (int i = 0; i < cells.length; i++) {
      cells[i] = 2 * random.nextDouble() - 1;
    }
  }

  /** Scales the whole velocity by the inertia. */
  void damp(double inertia) {
    for (int i = 0; i < cells.length; i++) {
      cells[i] *= inertia;
    }
  }

  /** Adds {@code weight} times the difference between two loading matrices. */
  void pull(double weight, Position from, Position towards) {
    for (int j = 0; j < from.assignment.length; j++) {
      cells[j * components + towards.assignment[j]] += weight * towards.loadings[j];
      cells[j * components + from.assignment[j]] -= weight * from.loadings[j];
    }
  }

  /**
   * The same pull after pairing the two positions' components and signs, which mean nothing in
   * themselves. Each component draws its own share of the weight, so a particle can take over some
   * of another's components and keep the rest of its own.
   */
  void pullMatched(double weight, Position from, Position towards, SplittableRandom random) {
    if (from.fingerprint == towards.fingerprint) {
      return;
    }
    int[] labels = LabelMatching.match(towards.assignment, from.assignment, components);
    double[] agreement = new double[components];
    for (int j = 0; j < from.assignment.length; j++) {
      if (labels[towards.assignment[j]] == from.assignment[j]) {
        agreement[from.assignment[j]] += from.loadings[j] * towards.loadings[j];
      }
    }
    double[] shares = new double[components];
    Arrays.setAll(shares, q -> weight * random.nextDouble());
    for (int j = 0; j < from.assignment.length; j++) {
      int target = labels[towards.assignment[j]];
      cells[j * components + target] +=
          Math.copySign(shares[target], agreement[target]) * towards.loadings[j];
      cells[j * components + from.assignment[j]] -= shares[from.assignment[j]] * from.loadings[j];
    }
  }

  /** Operator L to within 1e-4, by a Padé approximant that the compiler vectorises. */
  void squashQuickly() {
    for (int i = 0; i < cells.length; i++) {
      double x = Math.max(-4.97, Math.min(4.97, cells[i] / 2));
      double xx = x * x;
      cells[i] =
          x
              * (135135 + xx * (17325 + xx * (378 + xx)))
              / (135135 + xx * (62370 + xx * (3150 + 28 * xx)));
    }
  }

  /** Each variable's entry of loadings plus velocity, in the component it landed in. */
  double[] tentativeLoadings(Position from, int[] landed) {
    double[] entries = new double[landed.length];
    Arrays.setAll(
        entries,
        j ->
            cells[j * components + landed[j]]
                + (landed[j] == from.assignment[j] ? from.loadings[j] : 0));
    return entries;
  }

  /** Operator L, tanh(z / 2). StrictMath, so that a seed gives the same run on every machine. */
  void squash() {
    for (int i = 0; i < cells.length; i++) {
      cells[i] = 1 - 2 / (1 + StrictMath.exp(cells[i]));
    }
  }

  /**
   * Adds the loadings and applies operator O. The paper's text squashes the sum once more, which
   * keeps the order of sizes and so cannot change what O picks.
   */
  int[] land(Position from) {
    double[] tentative = cells.clone();
    for (int j = 0; j < from.assignment.length; j++) {
      tentative[j * components + from.assignment[j]] += from.loadings[j];
    }
    return Partitions.nearest(tentative, components);
  }
}
