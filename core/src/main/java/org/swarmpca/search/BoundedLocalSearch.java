package org.swarmpca.search;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Makes sure gains on a {@link IncrementalPartition} until none is left. Serves one thread. */
final class BoundedLocalSearch {
  // Both are shares of the unexplained variance per variable, so a near-perfect fit is not ignored.
  private static final double LEAST_GAIN = 1e-8;
  private static final double SLACK = 2e-4;
  private static final int MOST_SWEEPS = 200;

  private final IncrementalPartition draft;
  private final Pins pins;
  // Two components that the last sweep left alone have nothing new to offer each other.
  private final boolean[] stirred;
  private final boolean[] open;
  private final int[] openList;
  private final int[] all;

  BoundedLocalSearch(IncrementalPartition draft, Pins pins) {
    this.pins = pins;
    this.draft = draft;
    int components = draft.sizes.length;
    stirred = new boolean[components];
    open = new boolean[components];
    openList = new int[components];
    all = new int[components];
    Arrays.setAll(all, q -> q);
  }

  /** Descends from a feasible assignment, with any guess at its loadings. */
  void from(int[] assignment, double[] loadings) {
    draft.load(assignment, loadings);
    Arrays.fill(stirred, true);
    sweepUntilStill();
  }

  /**
   * Dissolves a component, weak ones more often, founds it anew on a badly explained variable, and
   * descends. Single moves cannot do this, since every step on the way loses.
   */
  void reseed(SplittableRandom random) {
    int dissolved = random.nextInt(all.length);
    int rival = random.nextInt(all.length);
    if (random.nextBoolean() && draft.values[rival] < draft.values[dissolved]) {
      dissolved = rival;
    }
    int first = spareVariable(random);
    int second = spareVariable(random);
    if (all.length == 1 || first < 0) {
      return;
    }
    int founder = unexplained(first) > unexplained(second) ? first : second;

    if (draft.assignment[founder] != dissolved) {
      stirred[draft.assignment[founder]] = true;
      draft.remove(founder);
    }
    int[] orphans = draft.dissolve(dissolved);
    put(founder, dissolved);
    for (int orphan : orphans) {
      if (orphan != founder) {
        int home = pins.holds(orphan) ? -1 : bestHome(orphan, dissolved, 0, all, all.length);
        put(orphan, home < 0 ? dissolved : home);
      }
    }
    sweepUntilStill();
  }

  /** A random variable that can leave its component, or −1 if none can. */
  private int spareVariable(SplittableRandom random) {
    int variables = draft.assignment.length;
    int start = random.nextInt(variables);
    for (int offset = 0; offset < variables; offset++) {
      if (movable((start + offset) % variables)) {
        return (start + offset) % variables;
      }
    }
    return -1;
  }

  private boolean movable(int variable) {
    return draft.sizes[draft.assignment[variable]] > 1 && !pins.holds(variable);
  }

  private double unexplained(int variable) {
    return draft.diagonal[variable] - draft.loss(variable);
  }

  private void sweepUntilStill() {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double unit = Math.max(1e-7, draft.fit());
      int count = 0;
      for (int q = 0; q < all.length; q++) {
        open[q] = stirred[q];
        if (open[q]) {
          openList[count++] = q;
          stirred[q] = draft.tighten(q, SLACK * unit) > 10 * SLACK * unit;
        }
      }
      if (count == 0) {
        return;
      }
      for (int j = 0; j < draft.assignment.length; j++) {
        int home = draft.assignment[j];
        if (movable(j)) {
          double toBeat = Math.max(0, draft.loss(j)) + LEAST_GAIN * unit + 1e-12;
          int target =
              open[home]
                  ? bestHome(j, home, toBeat, all, all.length)
                  : bestHome(j, home, toBeat, openList, count);
          if (target >= 0) {
            stirred[home] = true;
            draft.remove(j);
            put(j, target);
          }
        }
      }
    }
  }

  private void put(int variable, int component) {
    draft.add(variable, component);
    stirred[component] = true;
  }

  /** The candidate that gains most from the variable, or −1 if none gains more than toBeat. */
  private int bestHome(int variable, int except, double toBeat, int[] candidates, int count) {
    double own = draft.diagonal[variable];
    int best = -1;
    for (int i = 0; i < count; i++) {
      int q = candidates[i];
      double product = draft.products[q][variable];
      // The same test as gain > toBeat, without its square root.
      if (product * product > toBeat * (draft.values[q] + toBeat - own) && q != except) {
        toBeat = draft.gain(variable, q);
        best = q;
      }
    }
    return best;
  }
}
