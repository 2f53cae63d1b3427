package org.swarmpca.search;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.swarmpca.internal.BlockSolver;
import org.swarmpca.internal.Gram;

/**
 * Makes single moves, priced exactly, until none gains. Bounds from each component's two leading
 * eigenvalues rule out nearly all moves, and only the near misses are solved. Serves one thread.
 */
final class Polish {
  private static final double LEAST_GAIN = 1e-11;

  private final double[][] cells;
  private final int components;
  private final Pins pins;
  private final Evaluator evaluator;
  private final BlockSolver solver;
  private final int[] trial;
  private final double[] vector;

  Polish(Problem problem) {
    Gram gram = problem.gram();
    cells = gram.cells();
    components = problem.components();
    pins = problem.pins();
    evaluator = new Evaluator(problem);
    solver = new BlockSolver(gram);
    trial = new int[gram.size()];
    vector = new double[gram.size()];
  }

  Position run(Position start, BooleanSupplier stop) {
    Position here = start;
    int[][] members = Partitions.members(here.assignment, components);
    double[] seconds = new double[components];
    Arrays.setAll(seconds, q -> solver.second(members[q], start.loadings, start.eigenvalues[q]));
    int variables = cells.length;
    for (int j = 0, quiet = 0; quiet < variables && !stop.getAsBoolean(); j = (j + 1) % variables) {
      int home = here.assignment[j];
      int target = betterHome(j, here, members, seconds);
      if (target < 0) {
        quiet++;
        continue;
      }
      int[] moved = here.assignment.clone();
      moved[j] = target;
      here = evaluator.evaluate(moved, here);
      System.arraycopy(Partitions.members(moved, components), 0, members, 0, components);
      for (int q : new int[] {home, target}) {
        seconds[q] = solver.second(members[q], here.loadings, here.eigenvalues[q]);
      }
      quiet = 0;
    }
    return here;
  }

  private int betterHome(int j, Position here, int[][] members, double[] seconds) {
    int home = here.assignment[j];
    if (members[home].length == 1 || pins.holds(j)) {
      return -1;
    }
    // The loss is least if all of j that lies off the first eigenvector lies along the second.
    double loss = here.loadings[j] * here.loadings[j] * (here.eigenvalues[home] - seconds[home]);
    boolean exact = false;
    for (int q = 0; q < components; q++) {
      if (q == home || !mayGain(j, loss, here, members[q], seconds[q])) {
        continue;
      }
      if (!exact) {
        loss = here.eigenvalues[home] - without(j, members[home]);
        exact = true;
        q--;
      } else if (with(j, members[q]) - here.eigenvalues[q] > loss + LEAST_GAIN) {
        return q;
      }
    }
    return -1;
  }

  /**
   * The secular equation of the bordered block, with every other eigenvalue raised to the second.
   */
  private boolean mayGain(int j, double loss, Position here, int[] members, double second) {
    double along = 0;
    double squares = 0;
    for (int k : members) {
      along += cells[j][k] * here.loadings[k];
      squares += cells[j][k] * cells[j][k];
    }
    double rise = Math.max(0, loss) + LEAST_GAIN;
    double needed = here.eigenvalues[here.assignment[members[0]]] + rise;
    double across = Math.max(0, squares - along * along);
    return cells[j][j] + along * along / rise + across / (needed - second) > needed;
  }

  private double without(int j, int[] members) {
    int count = 0;
    for (int k : members) {
      if (k != j) {
        trial[count++] = k;
      }
    }
    return solver.solve(trial, count, vector);
  }

  private double with(int j, int[] members) {
    System.arraycopy(members, 0, trial, 0, members.length);
    trial[members.length] = j;
    return solver.solve(trial, members.length + 1, vector);
  }
}
