package org.swarmpca.table;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What one pass learns of a column, in constant memory. */
final class ColumnProfile {
  private static final Set<Integer> USUAL_CODES =
      Set.of(9, 77, 88, 97, 98, 99, 777, 888, 997, 998, 999, 9998, 9999, 99999, 999999);
  // With fewer values than this, a pattern may be chance.
  private static final int ENOUGH = 10;

  private final SortedSet<Integer> codes = new TreeSet<>();
  private long present;
  private long missing;
  private double previous;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private boolean constant = true;
  private boolean whole = true;
  private boolean rising = true;
  private boolean consecutive = true;

  /** Adds a value, NaN if missing. */
  void add(double value) {
    if (Double.isNaN(value)) {
      missing++;
      return;
    }
    if (present++ > 0) {
      constant &= value == previous;
      rising &= value > previous;
      consecutive &= value == previous + 1;
    }
    previous = value;
    int integer = (int) value;
    whole &= value == Math.rint(value);
    if (value == integer && Math.abs(value) >= 9 && USUAL_CODES.contains(Math.abs(integer))) {
      codes.add(integer);
    } else {
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
    }
  }

  long missing() {
    return missing;
  }

  boolean isEmpty() {
    return present == 0;
  }

  boolean isConstant() {
    return present > 1 && constant;
  }

  boolean isWhole() {
    return whole;
  }

  boolean isRising() {
    return rising;
  }

  boolean countsRows() {
    return present >= ENOUGH && whole && consecutive;
  }

  /** The usual codes for "no answer" that lie further from the other values than those spread. */
  List<Integer> strayCodes() {
    double range = highest - lowest;
    if (present < ENOUGH || range <= 0) {
      return List.of();
    }
    return codes.stream()
        .filter(code -> code >= highest + range || code <= lowest - range)
        .toList();
  }
}
