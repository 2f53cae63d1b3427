package org.swarmpca.table;

import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** What one pass learns of a column's numbers, in constant memory. */
final class NumberProfile {
  // In rising order, for a binary search.
  private static final int[] USUAL_CODES = {
    9, 66, 77, 88, 97, 98, 99, 666, 777, 888, 997, 998, 999, 9998, 9999, 99999, 999999
  };
  // With fewer values than this, a pattern may be chance.
  private static final int ENOUGH = 10;

  private final SortedSet<Integer> codes = new TreeSet<>();
  private long present;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private double previous;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private boolean whole = true;
  private boolean rising = true;
  private boolean consecutive = true;

  void add(double value) {
    if (value < min || value > max) {
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    // Each test stops once it has failed, which in most columns is at the second row.
    if (present++ > 0) {
      rising = rising && value > previous;
      consecutive = consecutive && value == previous + 1;
    }
    previous = value;
    whole = whole && value == Math.rint(value);
    if (isUsualCode(value)) {
      codes.add((int) value);
    } else if (value < lowest || value > highest) {
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
    }
  }

  private static boolean isUsualCode(double value) {
    double size = Math.abs(value);
    return size >= USUAL_CODES[0]
        && size == (int) size
        && Arrays.binarySearch(USUAL_CODES, (int) size) >= 0;
  }

  long count() {
    return present;
  }

  double min() {
    return min;
  }

  double max() {
    return max;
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
