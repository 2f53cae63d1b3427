package org.swarmpca.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;

/**
 * Reads rows of observations. The first rows settle which columns to sum, so one pass is enough
 * unless later rows change that choice.
 */
final class TableReader {
  private static final int OPENING_CHARACTERS = 1 << 20;

  private final ColumnPlan candidates;
  private final int[] columns;
  private final RowParser parser;
  private final List<ColumnProfile> profiles;
  private final double[] numbers;
  private PlannedMoments sums;
  private long rowsRead;

  private TableReader(Source source, ColumnPlan candidates) throws IOException {
    this.candidates = candidates;
    Header header = candidates.header();
    columns = candidates.positions();
    parser = new RowParser(header);
    profiles = Stream.generate(ColumnProfile::new).limit(header.width()).toList();
    numbers = new double[header.width()];
    try (var rows = new ReadAhead(header.data(source))) {
      sums = readOpening(rows);
      for (Row row = rows.next(); row != null; row = rows.next()) {
        profile(row);
        sums.add(row, numbers);
      }
    }
  }

  static TableReader read(Source source, Header header, List<String> warnings) throws IOException {
    var table = new TableReader(source, ColumnPlan.of(header, warnings));
    ColumnPlan plan = table.candidates.revised(table.profiles, warnings);
    if (!plan.columns().equals(table.sums.plan().columns())) {
      table.sumAgain(source, plan);
    }
    table.reportRows(warnings);
    plan.reportDoubts(table.profiles, warnings);
    return table;
  }

  /** Holds the first rows back until their profiles suggest a plan. */
  private PlannedMoments readOpening(Source.Cursor rows) {
    List<Row> opening = new ArrayList<>();
    for (int characters = 0; characters < OPENING_CHARACTERS; ) {
      Row row = rows.next();
      if (row == null) {
        break;
      }
      profile(row);
      opening.add(row);
      characters += row.length();
    }
    var planned = new PlannedMoments(candidates.provisional(profiles));
    for (Row row : opening) {
      parse(row);
      planned.add(row, numbers);
    }
    return planned;
  }

  private void sumAgain(Source source, ColumnPlan plan) throws IOException {
    sums = new PlannedMoments(plan);
    try (var rows = new ReadAhead(plan.header().data(source))) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        parse(row);
        sums.add(row, numbers);
      }
    }
  }

  private void parse(Row row) {
    parser.checkWidth(row);
    for (int column : columns) {
      numbers[column] = parser.value(row, column);
    }
  }

  private void profile(Row row) {
    parse(row);
    for (int column : columns) {
      profiles.get(column).add(numbers[column]);
    }
    rowsRead++;
  }

  long rowsRead() {
    return rowsRead;
  }

  Moments moments() {
    return sums.moments();
  }

  private void reportRows(List<String> warnings) {
    long used = sums.rowsUsed();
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
    Row summary = sums.summary();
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
    ColumnPlan plan = sums.plan();
    int worst = plan.columns().get(0);
    for (int column : plan.columns()) {
      if (profiles.get(column).missing() > profiles.get(worst).missing()) {
        worst = column;
      }
    }
    return "%s is missing most often, in %s."
        .formatted(
            Wording.quote(plan.header().names().get(worst)),
            Wording.count(profiles.get(worst).missing(), "row"));
  }
}
