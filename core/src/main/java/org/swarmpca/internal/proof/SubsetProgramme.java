package org.swarmpca.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The algorithm for few variables: every subset's eigenvalue, then dynamic programming over
 * subsets.
 */
public final class SubsetProgramme {
  /** Time grows as 3ᴶ, and the other algorithm is quicker from here on. */
  public static final int MOST_VARIABLES = 16;

  private final ProofState state;
  private final double[] values;
  // totals[k][set] is the best split of set into k components, and firsts[k][set] one of those.
  private final double[][] totals;
  private final int[][] firsts;

  private SubsetProgramme(ProofState state) {
    this.state = state;
    values = new double[1 << state.gram.size()];
    totals = new double[state.components + 1][values.length];
    firsts = new int[state.components + 1][values.length];
    Arrays.stream(totals).forEach(row -> Arrays.fill(row, Double.NaN));
  }

  public static void prove(ProofState state) {
    var programme = new SubsetProgramme(state);
    programme.tabulate();
    int rest = programme.values.length - 1;
    double optimum = programme.total(state.components, rest);
    var partition = new ArrayList<BitSet>();
    for (int k = state.components; k > 0; k--) {
      int first = k == 1 ? rest : programme.firsts[k][rest];
      partition.add(bits(first));
      rest ^= first;
    }
    state.offer(partition);
    state.tightenBound(optimum);
  }

  private void tabulate() {
    for (int set = 0; set < values.length; set++) {
      state.checkStop();
      BitSet bits = bits(set);
      int[] members = bits.stream().toArray();
      values[set] =
          state.admits(bits)
              ? state.blocks.upperBound(members, members.length)
              : Double.NEGATIVE_INFINITY;
    }
  }

  /** Only components that hold the set's lowest variable are tried, so no split is met twice. */
  private double total(int components, int set) {
    if (components == 1) {
      return values[set];
    }
    if (Double.isNaN(totals[components][set])) {
      state.checkStop();
      int lowest = Integer.lowestOneBit(set);
      int others = set ^ lowest;
      double best = Double.NEGATIVE_INFINITY;
      for (int rest = others; rest > 0; rest = (rest - 1) & others) {
        double total = values[set ^ rest] + total(components - 1, rest);
        if (total > best) {
          best = total;
          firsts[components][set] = set ^ rest;
        }
      }
      totals[components][set] = best;
    }
    return totals[components][set];
  }

  private static BitSet bits(int set) {
    return BitSet.valueOf(new long[] {set});
  }
}
