package org.swarmpca.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Exact pricing: finds every set whose profit exceeds a level, by branch and bound.
 *
 * <p>For any shift d, λ₁(T) ≤ d + ‖S_T − dI‖ in the Frobenius norm. So T can exceed the level only
 * if ‖S_T − dI‖² − (level − d + price of T)² is positive. That excess is quadratic in the choice of
 * variables, with sᵢⱼ² − πᵢπⱼ for a pair: negative for all but closely related ones, so it prunes
 * well. Sets that pass are solved exactly.
 */
final class ExactPricing {
  record PricedSet(BitSet members, double profit) {}

  final List<PricedSet> found = new ArrayList<>();

  private final ProofState state;
  private final double[] prices;
  private final double level;
  private final int limit;
  private final double[][] pair;
  private final double[][] positivePair;
  private final int[] chosen;
  // For each depth: the open variables, what each would add alone, and its pairs' positive parts.
  private final int[][] open;
  private final double[][] margins;
  private final double[][] positiveSums;
  private final int[] peeled;
  private final double[] peeledSums;
  private double shift;
  private int nodes;

  private ExactPricing(ProofState state, Prices prices, double level, int limit) {
    this.state = state;
    this.prices = prices.of;
    this.level = level;
    this.limit = limit;
    int variables = prices.of.length;
    pair = new double[variables][variables];
    positivePair = new double[variables][variables];
    for (int j = 0; j < variables; j++) {
      for (int k = 0; k < variables; k++) {
        double cell = state.gram.cells()[j][k];
        pair[j][k] = j == k ? 0 : cell * cell - prices.of[j] * prices.of[k];
        positivePair[j][k] = Math.max(0, pair[j][k]);
      }
    }
    chosen = new int[variables];
    open = new int[variables + 1][variables];
    margins = new double[variables + 1][variables];
    positiveSums = new double[variables + 1][variables];
    peeled = new int[variables];
    peeledSums = new double[variables];
  }

  /** Searches until it has {@code limit} sets or there are no more. */
  static ExactPricing run(ProofState state, Prices prices, double level, int limit) {
    var pricing = new ExactPricing(state, prices, level, limit);
    var free = new BitSet();
    free.set(0, prices.of.length);
    free.andNot(state.pinned);
    for (BitSet group : state.pinnedGroups) {
      pricing.root(group.stream().toArray(), free);
    }
    // The best-connected go first, which leaves the later searches little to work with.
    double[] connectedness =
        Arrays.stream(pricing.positivePair).mapToDouble(row -> -Arrays.stream(row).sum()).toArray();
    List<Integer> order =
        free.stream().boxed().sorted(Comparator.comparingDouble(j -> connectedness[j])).toList();
    for (int j : order) {
      free.clear(j);
      pricing.root(new int[] {j}, free);
    }
    return pricing;
  }

  /** Whether {@link #found} is all there are. */
  boolean complete() {
    return found.size() < limit;
  }

  private void root(int[] core, BitSet free) {
    double[][] cells = state.gram.cells();
    double cost = 0;
    for (int j : core) {
      cost += prices[j];
    }
    // Tightest near the blocks' other eigenvalues; and what is squared must not be negative.
    double usual = (prices.length - state.total()) / Math.max(1, prices.length - state.components);
    shift = Math.min(usual, level + cost);
    double threshold = level - shift + cost;
    double excess = -threshold * threshold;
    for (int j : core) {
      for (int k : core) {
        excess += Math.pow(cells[j][k] - (j == k ? shift : 0), 2);
      }
    }
    int depth = core.length;
    System.arraycopy(core, 0, chosen, 0, depth);
    int count = 0;
    for (int j = free.nextSetBit(0); j >= 0; j = free.nextSetBit(j + 1)) {
      double margin = Math.pow(cells[j][j] - shift, 2) - prices[j] * (prices[j] + 2 * threshold);
      for (int k : core) {
        margin += 2 * cells[j][k] * cells[j][k];
      }
      double[] row = positivePair[j];
      open[depth][count] = j;
      margins[depth][count] = margin;
      positiveSums[depth][count++] = free.stream().mapToDouble(k -> row[k]).sum();
    }
    visit(depth, count, excess, cost);
  }

  /** Searches the first {@code depth} chosen variables together with any of the open ones. */
  private void visit(int depth, int count, double excess, double cost) {
    if ((++nodes & 15) == 0) {
      state.checkStop();
    }
    if (!complete() || excess + bestAddition(depth, count) < 0) {
      return;
    }
    double value = state.blocks.upperBound(chosen, depth);
    if (value - cost > level) {
      var members = new BitSet();
      Arrays.stream(chosen, 0, depth).forEach(members::set);
      found.add(new PricedSet(members, value - cost));
    }
    // What the norm overstates here it overstates in every larger set too, so it can be taken off.
    excess = Math.pow(Math.max(0, value - shift), 2) - Math.pow(level - shift + cost, 2);
    int[] variables = open[depth];
    double[] margin = margins[depth];
    double[] positiveSum = positiveSums[depth];
    while (count > 0 && complete()) {
      double bound = excess + bestAddition(depth, count);
      if (bound < 0) {
        return;
      }
      for (int i = count - 1; i >= 0; i--) {
        if (bound + margin[i] + 2 * positiveSum[i] < 0) {
          count = close(depth, i, count);
        }
      }
      if (count == 0) {
        return;
      }
      int pick = 0;
      for (int i = 1; i < count; i++) {
        pick = margin[i] + positiveSum[i] > margin[pick] + positiveSum[pick] ? i : pick;
      }
      int j = variables[pick];
      double gained = margin[pick];
      count = close(depth, pick, count);
      chosen[depth] = j;
      for (int i = 0; i < count; i++) {
        open[depth + 1][i] = variables[i];
        margins[depth + 1][i] = margin[i] + 2 * pair[j][variables[i]];
        positiveSums[depth + 1][i] = positiveSum[i];
      }
      visit(depth + 1, count, excess + gained, cost + prices[j]);
    }
  }

  /** Removes an open variable, and returns how many are left. */
  private int close(int depth, int index, int count) {
    int[] variables = open[depth];
    double[] positiveSum = positiveSums[depth];
    double[] row = positivePair[variables[index]];
    count--;
    variables[index] = variables[count];
    margins[depth][index] = margins[depth][count];
    positiveSum[index] = positiveSum[count];
    for (int i = 0; i < count; i++) {
      positiveSum[i] -= row[variables[i]];
    }
    return count;
  }

  /** No choice of open variables adds more. Those that cannot help even at best are peeled off. */
  private double bestAddition(int depth, int count) {
    int[] variables = open[depth];
    double[] margin = margins[depth];
    for (int i = 0; i < count; i++) {
      peeled[i] = i;
      peeledSums[i] = positiveSums[depth][i];
    }
    for (int before = count + 1; count < before; ) {
      before = count;
      for (int at = count - 1; at >= 0; at--) {
        int i = peeled[at];
        if (margin[i] + 2 * peeledSums[i] <= 0) {
          peeled[at] = peeled[--count];
          double[] row = positivePair[variables[i]];
          for (int other = 0; other < count; other++) {
            peeledSums[peeled[other]] -= row[variables[peeled[other]]];
          }
        }
      }
    }
    double addition = 0;
    for (int at = 0; at < count; at++) {
      addition += Math.max(0, margin[peeled[at]] + peeledSums[peeled[at]]);
    }
    return addition;
  }
}
