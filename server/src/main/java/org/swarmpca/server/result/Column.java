package org.swarmpca.server.result;

import org.jspecify.annotations.Nullable;

/**
 * A column of a {@link Table}. Its cells are worked out when asked for.
 *
 * @param key names it to programs, as {@code heading} does to people
 * @param help a sentence that defines it, or empty if the heading is enough
 */
public record Column(
    String key, String heading, String help, CellFormat format, int decimals, Cells cells) {

  /** A column's cell in a row: what its {@link CellFormat} says, or null for none. */
  public interface Cells {
    @Nullable Object at(int row);
  }

  /** A variable or a component, with its index from 0. */
  public record Named(int index, String name) {
    @Override
    public String toString() {
      return name;
    }
  }

  public record Interval(double low, double high) {}

  public static Column of(String key, String heading, CellFormat format, Cells cells) {
    return new Column(key, heading, "", format, format.decimals(), cells);
  }

  public static Column of(String key, String heading, CellFormat format, double[] values) {
    return new Column(key, heading, "", format, format.decimals(values), row -> values[row]);
  }

  public Column withHelp(String sentence) {
    return new Column(key, heading, sentence, format, decimals, cells);
  }

  public Column withCells(Cells others) {
    return new Column(key, heading, help, format, decimals, others);
  }

  public boolean isText() {
    return format.isText();
  }

  /** Null too for a number that is undefined. */
  public @Nullable Object value(int row) {
    Object value = cells.at(row);
    return value instanceof Double number && !Double.isFinite(number) ? null : value;
  }

  /** The cell as a reader sees it. */
  public String shown(int row) {
    return shown(row, decimals);
  }

  public String shown(int row, int places) {
    Object value = cells.at(row);
    if (value instanceof Double number) {
      return format == CellFormat.PERCENT
          ? Text.percent(number, places)
          : Text.number(number, places);
    } else if (value instanceof Interval ends) {
      return "[" + Text.number(ends.low(), places) + ", " + Text.number(ends.high(), places) + "]";
    }
    return value == null ? "" : Text.line(value.toString());
  }
}
