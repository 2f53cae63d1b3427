package org.swarmpca.search;

/**
 * One particle's move, the paper's steps 2.2 to 2.4. Matrices are row-major J × Q, and none is
 * written once built, so searches can share them and a {@link Move} can show them.
 */
final class VelocityUpdate {
  final Position from;
  final double[] oldVelocity;
  final double inertia;
  final AttractionTerm cognitive;
  final AttractionTerm social;
  final double[] velocity;

  /** With {@code quick}, operator L is good to 1e-4 only, which is enough before a local search. */
  VelocityUpdate(
      Position from,
      double[] oldVelocity,
      double inertia,
      AttractionTerm cognitive,
      AttractionTerm social,
      boolean quick) {
    this.from = from;
    this.oldVelocity = oldVelocity;
    this.inertia = inertia;
    this.cognitive = cognitive;
    this.social = social;
    velocity = sum();
    if (quick) {
      squashQuickly(velocity);
    } else {
      squash(velocity);
    }
  }

  double[] inertiaTerm() {
    double[] cells = new double[oldVelocity.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = inertia * oldVelocity[i];
    }
    return cells;
  }

  double[] sum() {
    return social.addTo(cognitive.addTo(inertiaTerm()));
  }

  /** Operator L, tanh(z / 2). StrictMath, so that a seed gives the same run on every machine. */
  private static void squash(double[] cells) {
    for (int i = 0; i < cells.length; i++) {
      cells[i] = 1 - 2 / (1 + StrictMath.exp(cells[i]));
    }
  }

  /** A Padé approximant, which the compiler vectorises. */
  private static void squashQuickly(double[] cells) {
    for (int i = 0; i < cells.length; i++) {
      double x = Math.max(-4.97, Math.min(4.97, cells[i] / 2));
      double xx = x * x;
      double numerator = 135135 + xx * (17325 + xx * (378 + xx));
      cells[i] = x * numerator / (135135 + xx * (62370 + xx * (3150 + 28 * xx)));
    }
  }

  /**
   * Loadings plus velocity, for operator O. The paper's text squashes the sum once more, which
   * keeps the order of sizes and so cannot change what O picks.
   */
  double[] tentative() {
    double[] cells = velocity.clone();
    for (int j = 0; j < from.assignment.length; j++) {
      cells[j * from.eigenvalues.length + from.assignment[j]] += from.loadings[j];
    }
    return cells;
  }
}
