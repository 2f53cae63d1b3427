package org.swarmpca.table;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.swarmpca.model.Moments;
import org.swarmpca.model.MomentsAccumulator;

/** The moments of a plan's columns, over the rows that have no gap in them. */
final class PlannedMoments {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand )?total|sum|mean|average|median|sd|std)s?:?");

  private final ColumnPlan plan;
  private final int[] columns;
  private final double[] values;
  private final MomentsAccumulator accumulator;
  private @Nullable Row summary;

  PlannedMoments(ColumnPlan plan) {
    this.plan = plan;
    columns = plan.positions();
    values = new double[columns.length];
    accumulator = new MomentsAccumulator(plan.variables());
  }

  /** Adds a row, given its numbers by position in the file, NaN where missing. */
  void add(Row row, double[] numbers) {
    for (int j = 0; j < columns.length; j++) {
      values[j] = numbers[columns[j]];
      if (Double.isNaN(values[j])) {
        return;
      }
    }
    accumulator.add(values);
    if (plan.header().hasRowLabels() && SUMMARY.matcher(row.cell(0)).matches()) {
      summary = row;
    }
  }

  ColumnPlan plan() {
    return plan;
  }

  long rowsUsed() {
    return accumulator.rows();
  }

  /** The last row used whose label is that of a total or a mean. */
  @Nullable Row summary() {
    return summary;
  }

  Moments moments() {
    return accumulator.moments();
  }
}
