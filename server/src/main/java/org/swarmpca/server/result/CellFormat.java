package org.swarmpca.server.result;

/** What a column holds, which decides how each renderer shows it. */
public enum CellFormat {
  TEXT(0),
  /** A {@link Column.Named} variable. */
  VARIABLE(0),
  /** A {@link Column.Named} component. */
  COMPONENT(0),
  WHOLE(0),
  DECIMAL(3),
  LOADING(3),
  CORRELATION(2),
  /** A number in the data's own units, which may need more decimals to show at all. */
  DATA_UNITS(3),
  /** A share from 0 to 1. */
  PERCENT(1),
  /** A {@link Column.Interval}. */
  INTERVAL(2);

  private final int decimals;

  CellFormat(int decimals) {
    this.decimals = decimals;
  }

  public boolean isText() {
    return this == TEXT || this == VARIABLE || this == COMPONENT;
  }

  /** The decimals that a reader sees of a column with these values. */
  public int decimals(double... values) {
    double largest = 0;
    for (double value : values) {
      largest = Double.isFinite(value) ? Math.max(largest, value) : largest;
    }
    return this != DATA_UNITS || largest < 1e-12
        ? decimals
        : (int) Math.max(decimals, 2 - Math.floor(Math.log10(largest)));
  }
}
