package org.swarmpca.internal.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The best partition made of given sets. Under prices at which no set makes more than the top
 * profit, a partition falls short of the upper bound by just the sum of its sets' shortfalls.
 */
final class Cover {
  private final ProofState state;
  private final double top;
  private final List<List<ExactPricing.PricedSet>> byLowest = new ArrayList<>();
  private final List<BitSet> chosen = new ArrayList<>();
  private final BitSet covered = new BitSet();
  private double allowance;

  private Cover(ProofState state, double top, double allowance) {
    this.state = state;
    this.top = top;
    this.allowance = allowance;
  }

  /** Offers the proof the best partition, and returns its shortfall; at most {@code allowance}. */
  static double leastShortfall(
      ProofState state, List<ExactPricing.PricedSet> sets, double top, double allowance) {
    var cover = new Cover(state, top, allowance);
    for (int j = 0; j < state.gram.size(); j++) {
      cover.byLowest.add(new ArrayList<>());
    }
    sets.stream()
        .sorted(Comparator.comparingDouble(set -> -set.profit()))
        .forEach(set -> cover.byLowest.get(set.members().nextSetBit(0)).add(set));
    cover.extend(0);
    return cover.allowance;
  }

  private void extend(double shortfall) {
    state.checkStop();
    int next = covered.nextClearBit(0);
    boolean whole = next == byLowest.size();
    if (whole || chosen.size() == state.components) {
      if (whole && chosen.size() == state.components) {
        allowance = shortfall;
        state.offer(chosen);
      }
      return;
    }
    for (ExactPricing.PricedSet set : byLowest.get(next)) {
      double with = shortfall + top - set.profit();
      if (with >= allowance) {
        return;
      }
      if (!set.members().intersects(covered)) {
        covered.or(set.members());
        chosen.add(set.members());
        extend(with);
        chosen.remove(chosen.size() - 1);
        covered.andNot(set.members());
      }
    }
  }
}
