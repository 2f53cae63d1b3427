package org.swarmpca.internal.read.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** What one pass learns of a column's numbers, in constant memory. */
public final class NumberProfile {
  // In rising order, for a binary search.
  private static final int[] USUAL_CODES = {
    9, 22, 33, 44, 55, 66, 77, 88, 97, 98, 99, 666, 777, 888, 997, 998, 999, 9998, 9999, 99999,
    999999
  };
  // With fewer values than this, a pattern may be chance.
  private static final int ENOUGH = 10;

  private final SortedSet<Integer> codes = new TreeSet<>();
  private long present;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private double previous;
  private double sum;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private boolean minusOne;
  private boolean whole = true;
  private boolean rising = true;

  void add(double value) {
    if (value < min || value > max) {
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    // Each test stops once it has failed, which in most columns is at the second row.
    if (present++ > 0) {
      rising = rising && value > previous;
    }
    previous = value;
    sum += value;
    whole = whole && value == Math.rint(value);
    if (isUsualCode(value)) {
      codes.add((int) value);
    } else if (value < lowest || value > highest) {
      widen(value);
    }
  }

  private void widen(double value) {
    if (value == -1) {
      minusOne = true;
    } else {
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

  public long count() {
    return present;
  }

  public double sum() {
    return sum;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  boolean isWhole() {
    return whole;
  }

  boolean isRising() {
    return rising;
  }

  /** Whether the values count up; a long count may have gaps where cases were removed. */
  boolean countsRows() {
    return present >= ENOUGH
        && whole
        && rising
        && max - min < (present < 3 * ENOUGH ? present : 1.5 * present);
  }

  /**
   * The usual codes for "no answer" that lie apart from a rating scale, or far from other values.
   */
  List<Integer> strayCodes() {
    double range = highest - lowest;
    if (present < ENOUGH || range <= 0) {
      return List.of();
    }
    boolean rating = whole && lowest >= 0 && highest <= 10 && present >= 3 * ENOUGH;
    double gap = rating ? Math.min(2, range) : range;
    List<Integer> strays = new ArrayList<>(codes);
    if (minusOne && rating) {
      strays.add(-1);
    }
    strays.removeIf(code -> code < highest + gap && code > lowest - gap);
    return strays;
  }
}
