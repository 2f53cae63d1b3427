package org.swarmpca.table;

import java.util.regex.Pattern;
import org.swarmpca.model.BadInputException;

/** Turns the cells of a row into numbers, or says why it cannot. */
record RowParser(Header header) {
  private static final String ONE_HEADER =
      "Keep one row of column names, with no title above it and only data below.";
  private static final Pattern GROUPED = Pattern.compile("[-+−]?[\\d.,'\\h]*\\d[,'][\\d.,'\\h]+");
  private static final Pattern SPACED = Pattern.compile("[\\h|][-+]?\\.?\\d");

  void checkWidth(Row row) {
    if (row.width() == header.width()) {
      return;
    }
    String fix;
    if (row.cells().stream().anyMatch(cell -> cell.contains("\n") || cell.contains("\r"))) {
      fix = "Close the quote that opens on that line.";
    } else if (isFirst(row)) {
      fix = "Give every row one cell per column. " + ONE_HEADER;
    } else {
      fix =
          "Give every row one cell per column, with NA for a missing value, and remove any notes.";
    }
    throw new BadInputException(
        "The row on line %s has %s but the first row has %s. %s"
            .formatted(row.line(), Wording.count(row.width(), "cell"), header.width(), fix));
  }

  /** The cell's number, or NaN if it is missing. */
  double value(Row row, int column) {
    double value = row.number(column);
    return Double.isNaN(value) ? missing(row, column) : value;
  }

  private double missing(Row row, int column) {
    String cell = row.cell(column);
    if (!Cells.isMissing(cell)) {
      throw new BadInputException(
          "On line %s, column %s (%s) holds %s, which is not a number. %s"
              .formatted(
                  row.line(),
                  column + 1,
                  Wording.quote(header.names().get(column)),
                  Wording.quote(cell),
                  fix(row, cell)));
    }
    return Double.NaN;
  }

  private String fix(Row row, String cell) {
    if (cell.length() < 40 && GROUPED.matcher(cell).matches()) {
      return "Write numbers with a decimal point and no thousands separator.";
    }
    if (header.width() == 1 && SPACED.matcher(cell).find()) {
      return "Separate the cells with commas.";
    }
    if (row.cells().stream().noneMatch(Cells::isNumber)) {
      return ONE_HEADER + " Code answers in words as numbers.";
    }
    String correct = "Correct it, or write NA if the value is missing.";
    return isFirst(row) ? correct + " Code a column of text as numbers or remove it." : correct;
  }

  private boolean isFirst(Row row) {
    return row.line() == header.first().line();
  }
}
