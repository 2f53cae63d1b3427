package org.swarmpca.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Puts a file's contents into messages that stay on one short line. */
final class Wording {
  private static final int LONGEST_VALUE = 40;
  private static final int LONGEST_LIST = 5;

  private Wording() {}

  /** Quoted and shortened, with nothing a terminal would obey or hide. */
  static String quote(String text) {
    String shown = text;
    if (text.codePointCount(0, text.length()) > LONGEST_VALUE) {
      shown = text.substring(0, text.offsetByCodePoints(0, LONGEST_VALUE)) + "...";
    }
    return '"' + shown.replaceAll("\\R", " ").replaceAll("[\\p{Cc}\\p{Cf}]", "?") + '"';
  }

  static String list(List<String> items) {
    if (items.size() <= LONGEST_LIST) {
      return String.join(", ", items);
    }
    return "%s and %s more"
        .formatted(String.join(", ", items.subList(0, LONGEST_LIST)), items.size() - LONGEST_LIST);
  }

  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  static String number(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toString();
  }
}
