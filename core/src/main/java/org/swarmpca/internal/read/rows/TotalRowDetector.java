package org.swarmpca.internal.read.rows;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.read.cell.CellText;
import org.swarmpca.internal.read.cell.Row;
import org.swarmpca.internal.read.column.ColumnProfile;
import org.swarmpca.internal.read.column.NumberProfile;
import org.swarmpca.internal.read.layout.DataRows;

/** Finds rows of sums or means at either end of a table by their numbers, whatever their label. */
final class TotalRowDetector {
  // With fewer rows, or likelier agreement, a row of data could match by accident.
  private static final int FEWEST_ROWS = 5;
  private static final double CHANCE = 1e-4;

  private final Row[] last = new Row[DataRows.MOST_SUMMARIES];
  private @Nullable Row first;
  private long rows;

  void add(Row row) {
    first = rows == 0 ? row : first;
    last[(int) (rows++ % last.length)] = row;
  }

  /** Their lines, and those of the rows such as SD that follow them at the end. */
  List<Long> lines(ColumnProfile[] profiles) {
    List<Row> tail = new ArrayList<>();
    for (long i = rows - 1; i >= Math.max(FEWEST_ROWS, rows - last.length); i--) {
      tail.add(last[(int) (i % last.length)]);
    }
    // A row such as N may come before the means.
    int named = 0;
    while (named < tail.size() && isStatistic(tail.get(named))) {
      named++;
    }
    int closing = 0;
    for (int i = 0; i < tail.size(); i++) {
      if (summarises(tail.get(i), tail.subList(0, i + 1), profiles)) {
        closing = Math.max(closing, i + 1);
      } else if (i + 1 < named && summarises(tail.get(i), tail.subList(0, named), profiles)) {
        closing = named;
      }
    }
    List<Long> lines = new ArrayList<>();
    for (Row row : tail.subList(0, closing)) {
      lines.add(row.line());
    }

    if (lines.isEmpty()
        && first != null
        && rows > FEWEST_ROWS
        && summarises(first, List.of(first), profiles)) {
      lines.add(first.line());
    }
    return lines;
  }

  private static boolean isStatistic(Row row) {
    return Double.isNaN(row.number(0)) && CellText.isStatistic(row.cell(0));
  }

  /** Whether the row holds the sums or means of all rows but those {@code apart}. */
  private static boolean summarises(Row row, List<Row> apart, ColumnProfile[] profiles) {
    double chance = 1;
    int agreed = 0;
    int differed = 0;
    double previous = Double.NaN;
    // A row of data shows itself within a few columns.
    for (int j = 0; j < profiles.length && differed < 4 + agreed; j++) {
      NumberProfile numbers = profiles[j].numbers();
      double value = profiles[j].reader().number(row, null);
      if (Double.isNaN(value) || numbers.max() <= numbers.min()) {
        continue;
      }
      double sum = numbers.sum();
      long count = numbers.count();
      for (Row other : apart) {
        double own = profiles[j].reader().number(other, null);
        if (!Double.isNaN(own) && !profiles[j].reader().isCode(own)) {
          sum -= own;
          count--;
        }
      }
      double rounding = rounding(value);
      if (Math.abs(value - sum) <= rounding || Math.abs(value - sum / count) <= rounding) {
        agreed++;
        // A sum is telling by its distance from the mean; a mean, by the room on its tighter side.
        double spread =
            Math.abs(value - sum / count) > rounding
                ? Math.abs(value - sum / count)
                : Math.min(numbers.max() - value, value - numbers.min());
        // Someone who ticks the middle answer all the way is near every mean, and no summary.
        chance *= value == previous ? 1 : Math.min(1, 4 * rounding / Math.max(0, spread));
        previous = value;
      } else {
        differed++;
      }
    }
    return chance < CHANCE && agreed >= 2 && agreed >= 3 * differed;
  }

  /** Half a unit of the last decimal, or what adding up may lose. */
  private static double rounding(double value) {
    double unit = 1;
    while (unit < 1e7 && Math.abs(value * unit - Math.rint(value * unit)) > 1e-10 * unit) {
      unit *= 10;
    }
    return 0.51 / unit + 1e-9 * Math.abs(value);
  }
}
