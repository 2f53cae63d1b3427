package org.swarmpca.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;

/**
 * Reads rows of observations. The first rows settle how to read each column and which to sum, so
 * one pass is enough unless later rows change that.
 */
final class TableReader {
  private static final int OPENING_CHARACTERS = 1 << 20;

  /** A table as read, with what is needed to go over it again. */
  record Table(Header header, ColumnPlan plan, Moments moments, long rowsRead) {}

  /** The sums of one plan's variables. */
  private record Tally(ColumnPlan plan, Coder coder, Sums sums) {}

  private final Account account;
  private final Header header;
  private final double[] numbers;
  private final List<String> skipped = new ArrayList<>();
  private List<Boolean> commas;
  private ColumnProfile[] profiles = {};
  private Totals totals = new Totals();
  private long rowsRead;

  private TableReader(Account account, Header header) {
    this.account = account;
    this.header = header;
    numbers = new double[header.width()];
    commas =
        Collections.nCopies(header.width(), Boolean.TRUE.equals(account.options().decimalComma()));
  }

  static Table read(Account account, List<Row> opening) throws IOException {
    var reader = new TableReader(account, Header.of(account, opening));
    reader.sketch(opening);
    return reader.read();
  }

  /** Describes the columns from the first rows alone, in case a fault stops the reading. */
  private void sketch(List<Row> opening) {
    List<Row> data = opening.stream().filter(row -> row.line() > header.lastLine()).toList();
    show(data);
    restart();
    data.forEach(this::profile);
    account.setColumns(
        ColumnPlan.of(header, List.of(profiles), ReadSpec.DEFAULTS).describe(header, account));
  }

  private void show(List<Row> rows) {
    account.preview(
        rows.stream().map(row -> IntStream.range(0, header.width()).mapToObj(row::cell).toList()));
  }

  private Table read() throws IOException {
    Tally tally = scan(true);
    if (reviseMarks()) {
      tally = scan(false);
    }
    if (account.options().footerRows() == null && account.source().declared().isEmpty()) {
      account.setTotals(totals.lines(profiles));
      tally = account.totals().isEmpty() ? tally : scan(false);
    }
    ColumnPlan plan = plan();
    account.setColumns(plan.describe(header, account));
    account.setDecimalComma(plan.variables().stream().anyMatch(c -> commas.get(c.position())));
    if (rowsRead < 2) {
      throw new BadInputException(
          "The file has only %s of data and an analysis needs at least 2. Add more rows."
              .formatted(Wording.count(rowsRead, "row")));
    }
    plan.check();
    if (tally == null || !plan.readsAs(tally.plan())) {
      tally = tally(plan);
      try (var rows = new Body(account, header)) {
        for (Row row = rows.next(); row != null; row = rows.next()) {
          tally.sums().add(tally.coder().values(row));
        }
      }
    }
    account.warnings.addAll(skipped);
    new ColumnReport(plan, header, account).write(commas);
    Moments moments = new GapReport(plan, tally.sums(), rowsRead, account).moments();
    return new Table(header, plan, moments, rowsRead);
  }

  /** Profiles every row, and sums by the plan that the first rows suggest, if they suggest one. */
  private @Nullable Tally scan(boolean guessMarks) throws IOException {
    try (var rows = new Body(account, header)) {
      List<Row> opening = new ArrayList<>();
      Row row = rows.next();
      for (int characters = 0; row != null && characters < OPENING_CHARACTERS; row = rows.next()) {
        opening.add(row);
        characters += row.length();
      }
      show(opening);
      restart();
      opening.forEach(this::profile);
      if (guessMarks && reviseMarks()) {
        restart();
        opening.forEach(this::profile);
      }
      ColumnPlan plan = plan();
      plan.selection().checkCount(plan.variables().size());
      Tally tally = plan.variables().isEmpty() ? null : tally(plan);
      for (int i = 0; tally != null && i < opening.size(); i++) {
        tally.sums().add(tally.coder().values(opening.get(i)));
      }
      for (; row != null; row = rows.next()) {
        profile(row);
        if (tally != null) {
          tally.sums().add(tally.coder().values(row, numbers));
        }
      }
      skipped.clear();
      rows.report(skipped);
      return tally;
    }
  }

  private ColumnPlan plan() {
    return ColumnPlan.of(header, List.of(profiles), account.options());
  }

  private Tally tally(ColumnPlan plan) {
    return new Tally(plan, new Coder(plan), new Sums(plan.names(), account.options().missing()));
  }

  private boolean reviseMarks() {
    List<Boolean> before = commas;
    commas = Notation.commas(Stream.of(profiles).map(ColumnProfile::evidence).toList(), account);
    return !commas.equals(before);
  }

  private void restart() {
    rowsRead = 0;
    totals = new Totals();
    profiles = new ColumnProfile[header.width()];
    Arrays.setAll(
        profiles, j -> new ColumnProfile(new CellReader(j, commas.get(j), account.options())));
  }

  private void profile(Row row) {
    for (int j = 0; j < profiles.length; j++) {
      numbers[j] = profiles[j].add(row);
    }
    totals.add(row);
    rowsRead++;
  }
}
