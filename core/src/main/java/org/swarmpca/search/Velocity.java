package org.swarmpca.search;

import java.util.SplittableRandom;

/** A particle's J × Q velocity, row-major, and the move it causes: the paper's steps 2.2 to 2.4. */
final class Velocity {
  private final int components;
  private final double[] cells;

  Velocity(int variables, int components, SplittableRandom random) {
    this.components = components;
    cells = new double[variables * components];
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
