package org.swarmpca.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.Set;

/** What the text of one cell means. */
final class Cells {
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "n.a.", "<na>", "#n/a", "nan", "null", "#null!", ".", "?", "-");

  private Cells() {}

  /** The cell's value if it is a finite decimal number, otherwise NaN. */
  static double number(String cell) {
    return number(cell.toCharArray(), 0, cell.length());
  }

  /** The same for a cell that lies within a longer text. */
  static double number(char[] text, int from, int to) {
    if (to - from == 1) {
      // Most answers in a survey.
      return isDigit(text[from]) ? text[from] - '0' : Double.NaN;
    }
    // The parser alone would also take "4d", "1f", "0x1p3" and "Infinity".
    for (int i = from; i < to; i++) {
      char c = text[i];
      // Signs, the point and the digits lie in one range; the parser refuses the rest of it.
      if ((c < '+' || c > '9') && c != 'e' && c != 'E') {
        return c == '−' ? number(new String(text, from, to - from).replace('−', '-')) : Double.NaN;
      }
    }
    try {
      double value = from < to ? JavaDoubleParser.parseDouble(text, from, to - from) : Double.NaN;
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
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
