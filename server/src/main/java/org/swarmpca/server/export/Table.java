package org.swarmpca.server.export;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table for any format to write. Cells are worked out when asked for.
 *
 * @param footer how many of the last rows are summaries
 */
record Table(String title, List<Column> columns, int rows, int footer, String note) {
  /** How a column's numbers are shown. */
  enum Format {
    TEXT("@"),
    WHOLE("0"),
    DECIMAL("0.000"),
    PERCENT("0.0%");

    final String excel;

    Format(String excel) {
      this.excel = excel;
    }
  }

  /** A column's cell in a row: text, a number, or null for none. */
  interface Cells {
    @Nullable Object at(int row);
  }

  record Column(String name, Format format, Cells cells) {
    boolean isText() {
      return format == Format.TEXT;
    }

    /** Null too for a number that is undefined. */
    @Nullable Object value(int row) {
      Object value = cells.at(row);
      return value instanceof Double number && !Double.isFinite(number) ? null : value;
    }

    /** The cell as a reader sees it. */
    String shown(int row) {
      Object value = cells.at(row);
      if (value instanceof Double number) {
        return format == Format.PERCENT ? Text.percent(number) : Text.number(number, 3);
      }
      return value == null ? "" : Text.line(value.toString());
    }
  }

  List<String> header() {
    return columns.stream().map(column -> Text.line(column.name())).toList();
  }

  List<String> shown(int row) {
    return columns.stream().map(column -> column.shown(row)).toList();
  }

  /** The characters in a column's longest cell, its name aside. */
  int longest(Column column) {
    return IntStream.range(0, rows).map(row -> column.shown(row).length()).max().orElse(0);
  }

  boolean startsFooter(int row) {
    return row == rows - footer;
  }
}
