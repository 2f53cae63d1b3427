package org.swarmpca.internal.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The algorithm for more variables. It tunes prices with a linear programme and quick searches, has
 * the {@link ExactPricing} prove that no set beats them, and closes any gap left by trying the
 * near-best sets.
 */
public final class ColumnGeneration {
  /** The programme is dense, with a row for each variable. */
  public static final int MOST_VARIABLES = 300;

  // The memory cap: sets take about 150 bytes each.
  private static final int MOST_SETS = 300_000;
  // How far a price may move at first, as a share of what a variable is worth.
  private static final double FIRST_BOX_RADIUS = 0.03;

  private final ProofState state;
  private final MasterProblem master;
  private final int components;
  private final double profitTolerance;
  private final double[] boxRadius;
  private Prices prices;

  private ColumnGeneration(ProofState state) {
    this.state = state;
    master = new MasterProblem(state);
    components = state.components;
    int variables = state.gram.size();
    profitTolerance = ProofState.TOLERANCE * variables / components / 4;
    prices = firstPrices();
    double unit = (variables - state.total()) / variables;
    boxRadius = new double[variables];
    Arrays.setAll(
        boxRadius,
        j -> FIRST_BOX_RADIUS * Math.min(2 * unit, state.gram.cells()[j][j] + unit / 100));
  }

  /** Ends early, with a gap, only at the memory cap. */
  public static void prove(ProofState state) {
    var algorithm = new ColumnGeneration(state);
    while (!state.closed() && algorithm.master.size() < MOST_SETS) {
      algorithm.tunePrices();
      double top = algorithm.master.highestProfit(algorithm.prices) + algorithm.profitTolerance;
      if (algorithm.certify(top)) {
        algorithm.closeGap(top);
        return;
      }
    }
  }

  /** Shares each component's eigenvalue, less one profit common to all, among its variables. */
  private Prices firstPrices() {
    double weakest = state.best().stream().mapToDouble(state.blocks::value).min().orElseThrow();
    Prices best = sharedOut(0);
    double lowest = Double.POSITIVE_INFINITY;
    for (double profit = weakest; profit > weakest / 1000; profit *= 0.8) {
      Prices tried = sharedOut(profit);
      List<BitSet> found = QuickPricing.find(state, tried, profit, state.best());
      double top =
          found.isEmpty() ? profit : state.blocks.value(found.get(0)) - tried.cost(found.get(0));
      if (tried.upperBound(components, top) >= lowest) {
        break;
      }
      lowest = tried.upperBound(components, top);
      best = tried;
    }
    return best;
  }

  private Prices sharedOut(double profit) {
    double[] shares = new double[state.gram.size()];
    for (BitSet component : state.best()) {
      int[] members = component.stream().toArray();
      double cost = Math.max(0, state.blocks.value(members, members.length) - profit);
      for (int i = 0; i < members.length; i++) {
        shares[members[i]] = cost * Math.pow(state.blocks.vector[i], 2);
      }
    }
    return new Prices(shares);
  }

  /**
   * Box-step stabilisation: recentres the box of allowed prices until their bound stops falling.
   */
  private void tunePrices() {
    double promised = Double.POSITIVE_INFINITY;
    while (master.size() < MOST_SETS) {
      Prices tried;
      do {
        tried = master.solve(prices, boxRadius);
      } while (addProfitable(tried));
      double upperBound = tried.upperBound(components, master.highestProfit(tried));
      prices = tried;
      master.trim(prices);
      if (upperBound > promised - profitTolerance || upperBound < state.total() + profitTolerance) {
        return;
      }
      promised = upperBound;
      Arrays.setAll(boxRadius, j -> boxRadius[j] * 1.2);
    }
  }

  private boolean addProfitable(Prices tried) {
    double level = master.highestProfit(tried) + profitTolerance / 2;
    boolean added = false;
    for (BitSet set :
        QuickPricing.find(state, tried, level, master.mostProfitable(tried, tried.of.length))) {
      added |= master.add(set);
    }
    return added && master.size() < MOST_SETS;
  }

  /**
   * Proves that no set makes more than {@code top}, or adds some that do and says no. Higher levels
   * are far quicker to rule out, so it comes down in steps, each of which lowers the upper bound.
   */
  private boolean certify(double top) {
    double slack = (state.upperBound() - prices.upperBound(components, top)) / components;
    double finest = slack / 50;
    do {
      slack = slack > finest && slack > profitTolerance ? slack / 2 : 0;
      ExactPricing pricing = ExactPricing.run(state, prices, top + slack, 2 * prices.of.length);
      if (pricing.complete()) {
        double highest =
            pricing.found.stream()
                .mapToDouble(ExactPricing.PricedSet::profit)
                .reduce(top + slack, Math::max);
        state.tightenBound(prices.upperBound(components, highest));
      }
      if (!pricing.found.isEmpty()) {
        pricing.found.forEach(find -> master.add(find.members()));
        return false;
      }
    } while (slack > 0);
    return true;
  }

  /** A better partition could use only sets within the gap of the top: tries ever more of those. */
  private void closeGap(double top) {
    double upperBound = prices.upperBound(components, top);
    double wanted = 8 * components * profitTolerance;
    while (!state.closed()) {
      double allowance = Math.min(wanted, upperBound - state.total());
      ExactPricing pricing = ExactPricing.run(state, prices, top - allowance, MOST_SETS);
      if (!pricing.complete()) {
        return;
      }
      state.tightenBound(upperBound - Cover.leastShortfall(state, pricing.found, top, allowance));
      wanted = Math.max(2 * wanted, (upperBound - state.total()) / 64);
    }
  }
}
