package org.swarmpca.table;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;
import org.swarmpca.model.MomentsAccumulator;

/** One pass over rows of observations: the moments of the complete ones, and column profiles. */
final class TableReader {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand )?total|sum|mean|average|median|sd|std)s?:?");

  private final ColumnPlan plan;
  private final MomentsAccumulator accumulator;
  private final List<ColumnProfile> profiles;
  private long rowsRead;
  private @Nullable Row summary;

  private TableReader(Source source, ColumnPlan plan) throws IOException {
    this.plan = plan;
    accumulator = new MomentsAccumulator(plan.variables());
    profiles = Stream.generate(ColumnProfile::new).limit(plan.columns().size()).toList();
    var parser = new RowParser(plan.header());
    double[] values = new double[profiles.size()];
    try (Source.Cursor rows = plan.header().data(source)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        parser.checkWidth(row);
        boolean complete = true;
        for (int j = 0; j < values.length; j++) {
          values[j] = parser.value(row, plan.columns().get(j));
          profiles.get(j).add(values[j]);
          complete &= !Double.isNaN(values[j]);
        }
        rowsRead++;
        if (complete) {
          accumulator.add(values);
          if (plan.header().hasRowLabels() && SUMMARY.matcher(row.cell(0)).matches()) {
            summary = row;
          }
        }
      }
    }
  }

  static TableReader read(Source source, Header header, List<String> warnings) throws IOException {
    var pass = new TableReader(source, ColumnPlan.of(header, warnings));
    ColumnPlan revised = pass.plan.revised(pass.profiles, warnings);
    if (!revised.columns().equals(pass.plan.columns())) {
      // Gaps in a column that is left out must not cost any rows.
      pass = new TableReader(source, revised);
    }
    pass.reportRows(warnings);
    revised.reportDoubts(pass.profiles, warnings);
    return pass;
  }

  long rowsRead() {
    return rowsRead;
  }

  Moments moments() {
    return accumulator.moments();
  }

  private void reportRows(List<String> warnings) {
    long used = accumulator.rows();
    if (rowsRead < 2) {
      throw new BadInputException(
          "The file has only 1 row of data and an analysis needs at least 2. Add more rows.");
    }
    if (used < 2) {
      throw new BadInputException(
          ("The file has %s among its %s and an analysis needs at least 2. %s"
                  + " Fill in or remove the columns with most gaps.")
              .formatted(
                  Wording.count(used, "complete row"), Wording.count(rowsRead, "row"), sparsest()));
    }
    if (summary != null) {
      warnings.add(
          "The row %s on line %s was used as an observation. Remove it if it is a summary."
              .formatted(Wording.quote(summary.cell(0)), summary.line()));
    }
    if (used < rowsRead) {
      warnings.add(
          "Dropped %s with missing cells, out of %s.%s"
              .formatted(
                  Wording.count(rowsRead - used, "row"),
                  Wording.count(rowsRead, "row"),
                  used < rowsRead / 2 ? " " + sparsest() : ""));
    }
  }

  private String sparsest() {
    int worst = 0;
    for (int j = 1; j < profiles.size(); j++) {
      if (profiles.get(j).missing() > profiles.get(worst).missing()) {
        worst = j;
      }
    }
    return "%s is missing most often, in %s."
        .formatted(
            Wording.quote(plan.variables().get(worst)),
            Wording.count(profiles.get(worst).missing(), "row"));
  }
}
