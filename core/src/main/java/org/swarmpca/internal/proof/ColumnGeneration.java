package org.swarmpca.internal.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The route for more variables. It tunes prices with a linear programme and quick searches, has the
 * {@link ExactPricing} prove that no set beats them, and closes any gap left by trying the
 * near-best sets.
 */
public final class ColumnGeneration {
  /** The programme is dense, with a row for each variable. */
  public static final int MOST_VARIABLES = 300;

  // The memory cap: sets take about 150 bytes each.
  private static final int MOST_SETS = 300_000;
  // How far a price may move at first, as a share of what a variable is worth.
  private static final double REACH = 0.03;

  private final ProofState ledger;
  private final MasterProblem master;
  private final int components;
  private final double hair;
  private final double[] reach;
  private Prices prices;

  private ColumnGeneration(ProofState ledger) {
    this.ledger = ledger;
    master = new MasterProblem(ledger);
    components = ledger.components;
    int variables = ledger.gram.size();
    hair = ProofState.TOLERANCE * variables / components / 4;
    prices = firstPrices();
    double unit = (variables - ledger.total()) / variables;
    reach = new double[variables];
    Arrays.setAll(reach, j -> REACH * Math.min(2 * unit, ledger.gram.cells()[j][j] + unit / 100));
  }

  /** Ends early, with a gap, only at the memory cap. */
  public static void prove(ProofState ledger) {
    var route = new ColumnGeneration(ledger);
    while (!ledger.closed() && route.master.size() < MOST_SETS) {
      route.tunePrices();
      double top = route.master.highestProfit(route.prices) + route.hair;
      if (route.certify(top)) {
        route.closeGap(top);
        return;
      }
    }
  }

  /** Shares each component's eigenvalue, less one profit common to all, among its variables. */
  private Prices firstPrices() {
    double weakest = ledger.best().stream().mapToDouble(ledger.blocks::value).min().orElseThrow();
    Prices best = sharedOut(0);
    double lowest = Double.POSITIVE_INFINITY;
    for (double profit = weakest; profit > weakest / 1000; profit *= 0.8) {
      Prices tried = sharedOut(profit);
      List<BitSet> found = QuickPricing.find(ledger, tried, profit, ledger.best());
      double top =
          found.isEmpty() ? profit : ledger.blocks.value(found.get(0)) - tried.cost(found.get(0));
      if (tried.ceiling(components, top) >= lowest) {
        break;
      }
      lowest = tried.ceiling(components, top);
      best = tried;
    }
    return best;
  }

  private Prices sharedOut(double profit) {
    double[] shares = new double[ledger.gram.size()];
    for (BitSet component : ledger.best()) {
      int[] members = component.stream().toArray();
      double cost = Math.max(0, ledger.blocks.value(members, members.length) - profit);
      for (int i = 0; i < members.length; i++) {
        shares[members[i]] = cost * Math.pow(ledger.blocks.vector[i], 2);
      }
    }
    return new Prices(shares);
  }

  /** Moves the box of allowed prices downhill until the ceiling they promise stops falling. */
  private void tunePrices() {
    double promised = Double.POSITIVE_INFINITY;
    while (master.size() < MOST_SETS) {
      Prices tried;
      do {
        tried = master.solve(prices, reach);
      } while (addProfitable(tried));
      double ceiling = tried.ceiling(components, master.highestProfit(tried));
      prices = tried;
      master.trim(prices);
      if (ceiling > promised - hair || ceiling < ledger.total() + hair) {
        return;
      }
      promised = ceiling;
      Arrays.setAll(reach, j -> reach[j] * 1.2);
    }
  }

  private boolean addProfitable(Prices tried) {
    double level = master.highestProfit(tried) + hair / 2;
    boolean added = false;
    for (BitSet set :
        QuickPricing.find(ledger, tried, level, master.leaders(tried, tried.of.length))) {
      added |= master.add(set);
    }
    return added && master.size() < MOST_SETS;
  }

  /**
   * Proves that no set makes more than {@code top}, or adds some that do and says no. Higher levels
   * are far quicker to rule out, so it comes down in steps, each of which lowers the ceiling.
   */
  private boolean certify(double top) {
    double slack = (ledger.ceiling() - prices.ceiling(components, top)) / components;
    double finest = slack / 50;
    do {
      slack = slack > finest && slack > hair ? slack / 2 : 0;
      ExactPricing sieve = ExactPricing.run(ledger, prices, top + slack, 2 * prices.of.length);
      if (sieve.complete()) {
        double highest =
            sieve.found.stream()
                .mapToDouble(ExactPricing.Find::profit)
                .reduce(top + slack, Math::max);
        ledger.lowerCeiling(prices.ceiling(components, highest));
      }
      if (!sieve.found.isEmpty()) {
        sieve.found.forEach(find -> master.add(find.members()));
        return false;
      }
    } while (slack > 0);
    return true;
  }

  /** A better partition could use only sets within the gap of the top: tries ever more of those. */
  private void closeGap(double top) {
    double ceiling = prices.ceiling(components, top);
    double wanted = 8 * components * hair;
    while (!ledger.closed()) {
      double allowance = Math.min(wanted, ceiling - ledger.total());
      ExactPricing sieve = ExactPricing.run(ledger, prices, top - allowance, MOST_SETS);
      if (!sieve.complete()) {
        return;
      }
      ledger.lowerCeiling(ceiling - Cover.leastShortfall(ledger, sieve.found, top, allowance));
      wanted = Math.max(2 * wanted, (ceiling - ledger.total()) / 64);
    }
  }
}
