package org.swarmpca.server.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table for any format to write. Cells are worked out when asked for.
 *
 * @param footer how many of the last rows are summaries
 */
public record Table(String title, List<Column> columns, int rows, int footer, String note) {
  /** The letters that fit across a page. */
  public static final int LINE = 96;

  // Text is wrapped to fit a line, but for choice to no fewer letters than this.
  private static final int WRAPPED = 25;
  private static final int NARROWEST = 12;

  /** How a column's numbers are shown. */
  public enum Format {
    TEXT("@"),
    WHOLE("0"),
    DECIMAL("0.000"),
    PERCENT("0.0%");

    public final String excel;

    Format(String excel) {
      this.excel = excel;
    }
  }

  /** A column's cell in a row: text, a number, or null for none. */
  public interface Cells {
    @Nullable Object at(int row);
  }

  public record Column(String name, Format format, Cells cells) {
    public boolean isText() {
      return format == Format.TEXT;
    }

    /** Null too for a number that is undefined. */
    public @Nullable Object value(int row) {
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

  public List<String> header() {
    return columns.stream().map(column -> Text.line(column.name())).toList();
  }

  public List<String> shown(int row) {
    return columns.stream().map(column -> column.shown(row)).toList();
  }

  /** The characters in a column's longest cell, its name aside. */
  public int longest(Column column) {
    return IntStream.range(0, rows).map(row -> column.shown(row).length()).max().orElse(0);
  }

  /** The letters a column takes unwrapped, with the space beside it. */
  public int width(Column column) {
    return Math.max(longest(column), column.name().length()) + 2;
  }

  /** Whether it fits a line of so many letters, with long text wrapped. */
  public boolean fits(int line) {
    return columns.stream().mapToInt(c -> c.isText() ? Math.min(WRAPPED, width(c)) : width(c)).sum()
        <= line;
  }

  /** Each column's letters, with the widest text narrowed until they fit the line. */
  public int[] widths(int line) {
    int[] widths = columns.stream().mapToInt(this::width).toArray();
    for (int over = Arrays.stream(widths).sum() - line; over > 0; over--) {
      IntStream.range(0, widths.length)
          .filter(c -> columns.get(c).isText() && widths[c] > NARROWEST)
          .boxed()
          .max(Comparator.comparingInt(c -> widths[c]))
          .ifPresent(c -> widths[c]--);
    }
    return widths;
  }

  public boolean startsFooter(int row) {
    return row == rows - footer;
  }
}
