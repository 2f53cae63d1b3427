package org.swarmpca.internal.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The best partition made of given sets. Under prices at which no set makes more than the top
 * profit, a partition falls short of the ceiling by just the sum of its sets' shortfalls.
 */
final class Cover {
  private final ProofState ledger;
  private final double top;
  private final List<List<ExactPricing.Find>> byLowest = new ArrayList<>();
  private final List<BitSet> chosen = new ArrayList<>();
  private final BitSet covered = new BitSet();
  private double allowance;

  private Cover(ProofState ledger, double top, double allowance) {
    this.ledger = ledger;
    this.top = top;
    this.allowance = allowance;
  }

  /** Offers the ledger the best partition, and returns its shortfall; at most {@code allowance}. */
  static double leastShortfall(
      ProofState ledger, List<ExactPricing.Find> sets, double top, double allowance) {
    var cover = new Cover(ledger, top, allowance);
    for (int j = 0; j < ledger.gram.size(); j++) {
      cover.byLowest.add(new ArrayList<>());
    }
    sets.stream()
        .sorted(Comparator.comparingDouble(set -> -set.profit()))
        .forEach(set -> cover.byLowest.get(set.members().nextSetBit(0)).add(set));
    cover.extend(0);
    return cover.allowance;
  }

  private void extend(double shortfall) {
    ledger.checkStop();
    int next = covered.nextClearBit(0);
    boolean whole = next == byLowest.size();
    if (whole || chosen.size() == ledger.components) {
      if (whole && chosen.size() == ledger.components) {
        allowance = shortfall;
        ledger.offer(chosen);
      }
      return;
    }
    for (ExactPricing.Find set : byLowest.get(next)) {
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
