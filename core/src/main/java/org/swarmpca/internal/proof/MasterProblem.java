package org.swarmpca.internal.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/**
 * The set-partitioning linear programme over the sets met so far. Only its dual prices are used,
 * and any prices give a valid bound, so the proof does not rest on the solver's accuracy.
 */
final class MasterProblem {
  private static final int COLUMNS_PER_VARIABLE = 8;
  private static final long MOST_MILLIS = 2000;

  static {
    // Or ojAlgo prints a notice about the hardware to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final ProofState state;
  private final Map<BitSet, Double> pool = new LinkedHashMap<>();
  private final Map<BitSet, Double> working = new LinkedHashMap<>();

  MasterProblem(ProofState state) {
    this.state = state;
    state.best().forEach(this::add);
  }

  /** Says whether the programme did not have this set yet. */
  boolean add(BitSet members) {
    return working.put(members, pool.computeIfAbsent(members, state.blocks::value)) == null;
  }

  int size() {
    return pool.size();
  }

  /** The highest profit of a set in the programme. */
  double highestProfit(Prices prices) {
    return working.keySet().stream().mapToDouble(set -> profit(set, prices)).max().orElseThrow();
  }

  /** The most profitable sets ever met, best first. */
  List<BitSet> mostProfitable(Prices prices, int count) {
    return pool.keySet().stream()
        .map(set -> Map.entry(set, -profit(set, prices)))
        .sorted(Map.Entry.comparingByValue())
        .limit(count)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Keeps the programme small by dropping sets far from profit; they can come back. */
  void trim(Prices prices) {
    int most = COLUMNS_PER_VARIABLE * state.gram.size();
    if (working.size() > most) {
      working.clear();
      mostProfitable(prices, most / 2).forEach(this::add);
      state.best().forEach(this::add);
    }
  }

  private double profit(BitSet members, Prices prices) {
    return pool.computeIfAbsent(members, state.blocks::value) - prices.cost(members);
  }

  /**
   * The best prices within {@code boxRadius} of {@code centre}. Unboxed, the duals of so degenerate
   * a programme swing between extremes, and take many times the rounds to settle.
   */
  Prices solve(Prices centre, double[] boxRadius) {
    int variables = centre.of.length;
    List<BitSet> sets = new ArrayList<>(working.keySet());
    double[][] rows = new double[variables + 1][sets.size() + 2 * variables];
    double[] costs = new double[rows[0].length];
    double[] sums = new double[variables + 1];
    for (int column = 0; column < sets.size(); column++) {
      int at = column;
      sets.get(at).stream().forEach(j -> rows[j][at] = 1);
      rows[variables][at] = 1;
      costs[at] = -profit(sets.get(at), centre);
    }
    double[] low = new double[variables];
    for (int j = 0; j < variables; j++) {
      // A free variable never harms a component, so it needs no negative price.
      low[j] = state.pinned.get(j) ? -boxRadius[j] : Math.max(-boxRadius[j], -centre.of[j]);
      int column = sets.size() + 2 * j;
      rows[j][column] = 1;
      costs[column] = -low[j];
      rows[j][column + 1] = -1;
      costs[column + 1] = boxRadius[j];
      sums[j] = 1;
    }
    sums[variables] = state.components;

    var options = new Optimisation.Options();
    options.time_abort = MOST_MILLIS;
    Optimisation.Result result =
        LinearSolver.newBuilder(costs)
            .equalities(RawStore.wrap(rows), ArrayR064.wrap(sums))
            .lower(0)
            .build(options)
            .solve();
    double[] prices = centre.of.clone();
    if (result.getState().isOptimal() && result.getMultipliers().isPresent()) {
      Access1D<?> duals = result.getMultipliers().get();
      for (int j = 0; j < variables; j++) {
        prices[j] += Math.max(low[j], Math.min(boxRadius[j], duals.doubleValue(j)));
      }
    }
    return new Prices(prices);
  }
}
