package org.swarmpca.internal.proof;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A price for each variable. A set's profit is its eigenvalue less its variables' prices; if no set
 * makes more than some profit, no partition totals more than all prices plus Q times that.
 */
final class Prices {
  final double[] of;

  Prices(double[] prices) {
    of = prices;
  }

  double cost(BitSet members) {
    double cost = 0;
    for (int j = members.nextSetBit(0); j >= 0; j = members.nextSetBit(j + 1)) {
      cost += of[j];
    }
    return cost;
  }

  double upperBound(int components, double highestProfit) {
    return Arrays.stream(of).sum() + components * highestProfit;
  }
}
