package org.swarmpca.internal.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.swarmpca.internal.linalg.Vectors;

/**
 * Looks for profitable sets by hill climbing, a variable at a time. Finding none proves nothing.
 */
final class QuickPricing {
  private final ProofState state;
  private final Prices prices;
  private final double level;
  private final double[][] cells;
  private final Set<BitSet> seen = new HashSet<>();
  private final List<Map.Entry<BitSet, Double>> found = new ArrayList<>();

  private QuickPricing(ProofState state, Prices prices, double level) {
    this.state = state;
    this.prices = prices;
    this.level = level;
    cells = state.gram.cells();
  }

  /** The best sets with a profit above {@code level}, from these starts and every variable. */
  static List<BitSet> find(ProofState state, Prices prices, double level, List<BitSet> starts) {
    var pricing = new QuickPricing(state, prices, level);
    starts.forEach(pricing::climb);
    state.pinnedGroups.forEach(pricing::climb);
    for (int j = state.pinned.nextClearBit(0);
        j < prices.of.length;
        j = state.pinned.nextClearBit(j + 1)) {
      var single = new BitSet();
      single.set(j);
      pricing.climb(single);
    }
    return pricing.found.stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(2L * prices.of.length)
        .map(Map.Entry::getKey)
        .toList();
  }

  private void climb(BitSet start) {
    state.checkStop();
    for (BitSet set = start; seen.add(set); ) {
      int[] members = set.stream().toArray();
      double value = state.blocks.value(members, members.length);
      double profit = value - prices.cost(set);
      if (profit > level) {
        found.add(Map.entry(set, -profit));
      }
      int flip = bestFlip(members, value);
      if (flip >= 0) {
        set = (BitSet) set.clone();
        set.flip(flip);
      }
    }
  }

  /** The variable whose entry or exit surely gains most, or −1. */
  private int bestFlip(int[] members, double value) {
    int variables = cells.length;
    double[] products = new double[variables];
    for (int i = 0; i < members.length; i++) {
      Vectors.add(products, state.blocks.vector[i], cells[members[i]], variables);
    }
    int best = -1;
    double bestGain = 1e-12;
    for (int j = 0, i = 0; j < variables; j++) {
      double gain;
      if (i < members.length && members[i] == j) {
        double share = Math.pow(state.blocks.vector[i++], 2);
        gain = share > 1 - 1e-9 ? 0 : prices.of[j] - share * (value - cells[j][j]) / (1 - share);
      } else {
        gain = Vectors.largerEigenvalue(value, products[j], cells[j][j]) - value - prices.of[j];
      }
      if (gain > bestGain && !state.pinned.get(j)) {
        bestGain = gain;
        best = j;
      }
    }
    return best;
  }
}
