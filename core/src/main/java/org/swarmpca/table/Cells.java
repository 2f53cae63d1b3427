package org.swarmpca.table;

import java.util.Locale;
import java.util.Set;

/** What the text of one cell means. */
final class Cells {
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "n.a.", "<na>", "#n/a", "nan", "null", "#null!", ".", "?", "-");

  private Cells() {}

  /** Drops the space around a cell, and the quotes that CSV leaves on one written after a space. */
  static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    if (start > 0 && cell.startsWith("\"", start) && cell.indexOf('"', start + 1) == end - 1) {
      return cell.substring(start + 1, end - 1).strip();
    }
    return cell.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** The cell's value if it is a finite decimal number, otherwise NaN. */
  static double number(String cell) {
    String plain = cell.replace('−', '-');
    boolean digits = false;
    // Double.parseDouble alone would also take "4d", "1f", "0x1p3" and "Infinity".
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = true;
      } else if ("+-.eE".indexOf(c) < 0) {
        return Double.NaN;
      }
    }
    try {
      double value = digits ? Double.parseDouble(plain) : Double.NaN;
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(number(cell));
  }

  static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean isText(String cell) {
    return !isNumber(cell) && !isMissing(cell);
  }
}
