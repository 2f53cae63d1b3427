package org.swarmpca.server.render.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Columns for a terminal. The first and last hold text; those between hold numbers. */
final class TextTable {
  private static final int WIDEST = 48;

  private final List<List<String>> rows = new ArrayList<>();

  TextTable(String... header) {
    add(header);
  }

  void add(String... cells) {
    rows.add(List.of(cells).stream().map(Terminal::plain).toList());
  }

  /** The number to that many decimals, or a dash if it is undefined. */
  static String number(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "-";
  }

  /** Four, or more where a column in the data's own units would otherwise show only zeros. */
  static int decimals(double[] column) {
    double largest = Arrays.stream(column).filter(Double::isFinite).max().orElse(1);
    return largest < 1e-12 ? 4 : (int) Math.max(4, 3 - Math.floor(Math.log10(largest)));
  }

  static String percent(double share, int decimals) {
    return Double.isFinite(share) ? number(100 * share, decimals) + "%" : "-";
  }

  /** A line for each row, the header first. */
  List<String> lines() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], Math.min(WIDEST, row.get(c).length()));
      }
    }
    var lines = new ArrayList<String>();
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        String pad = " ".repeat(Math.max(0, widths[c] - row.get(c).length()));
        boolean text = c == 0 || c == widths.length - 1;
        line.append(widths[c] == 0 ? "" : "  ").append(text ? row.get(c) + pad : pad + row.get(c));
      }
      lines.add(line.toString().stripTrailing() + "\n");
    }
    return lines;
  }

  @Override
  public String toString() {
    return String.join("", lines());
  }
}
