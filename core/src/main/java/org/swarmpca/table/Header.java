package org.swarmpca.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.swarmpca.model.BadInputException;

/**
 * The columns' names, and where the data start.
 *
 * @param names one per column, distinct and not empty
 * @param written the same as the file has them, empty where it has none
 * @param present whether the file has a row of names
 * @param first the first row of data
 */
record Header(List<String> names, List<String> written, boolean present, Row first) {
  static final int MAX_COLUMNS = 5_000;
  // Fewer evenly spaced numbers than this could well be someone's answers.
  private static final int SHORTEST_SERIES = 8;

  static Header of(Source source, List<String> warnings) throws IOException {
    try (Source.Cursor rows = source.open()) {
      Row top = rows.next();
      if (top == null) {
        throw new BadInputException(
            "The file is empty. Give a row of column names, then one row per observation.");
      }
      if (top.width() > MAX_COLUMNS) {
        throw new BadInputException(
            "The file has %s and the limit is %s. Keep one column per variable."
                .formatted(Wording.count(top.width(), "column"), MAX_COLUMNS));
      }
      return isData(top) ? absent(top, warnings) : named(top, rows, warnings);
    }
  }

  private static Header absent(Row top, List<String> warnings) {
    warnings.add(
        ("Line %s holds only numbers, so it was read as data and the columns were named V1, V2"
                + " and so on. If it holds names, start each with a letter.")
            .formatted(top.line()));
    List<String> written = Collections.nCopies(top.width(), "");
    return new Header(ColumnNames.distinct(written, warnings), written, false, top);
  }

  private static Header named(Row top, Source.Cursor rows, List<String> warnings) {
    Row first = rows.next();
    if (first == null) {
      throw new BadInputException(
          "The file has no rows of data below line %s (%s). Add one row per observation."
              .formatted(top.line(), Wording.quote(String.join(",", top.cells()))));
    }
    if (top.cells().stream().anyMatch(Cells::isNumber)) {
      warnings.add(
          ("Line %s was read as column names although it holds numbers."
                  + " If it is data, add a row of names above it.")
              .formatted(top.line()));
    }
    List<String> written = new ArrayList<>(top.cells());
    // R's write.table gives its column of row names no header cell at all.
    if (first.width() == top.width() + 1
        && top.width() > 1
        && Cells.isText(first.cell(0))
        && Cells.isNumber(first.cell(top.width()))) {
      written.add(0, "");
    }
    return new Header(ColumnNames.distinct(written, warnings), written, true, first);
  }

  private static boolean isData(Row top) {
    return top.cells().stream().anyMatch(Cells::isNumber)
        && top.cells().stream().noneMatch(Cells::isText)
        && !isSeries(top);
  }

  /** Whether the numbers are evenly spaced, as wavelengths, years and item numbers are. */
  private static boolean isSeries(Row top) {
    boolean corner = top.cell(0).isEmpty();
    double[] values =
        top.cells().stream().skip(corner ? 1 : 0).mapToDouble(Cells::number).toArray();
    if (values.length < 3) {
      return false;
    }
    double step = values[1] - values[0];
    for (int j = 1; j < values.length; j++) {
      if (!(Math.abs(values[j] - values[j - 1] - step) < 1e-6 * Math.abs(step))) {
        return false;
      }
    }
    boolean numbering = step == 1 && (values[0] == 0 || values[0] == 1);
    return values.length >= SHORTEST_SERIES || (corner && numbering);
  }

  int width() {
    return names.size();
  }

  /** Whether the first header cell is empty, which is how R and pandas mark row labels. */
  boolean hasRowLabels() {
    return present && written.get(0).isEmpty();
  }

  /** Opens the source at the first row of data. */
  Source.Cursor data(Source source) throws IOException {
    Source.Cursor rows = source.open();
    if (present) {
      rows.next();
    }
    return rows;
  }
}
