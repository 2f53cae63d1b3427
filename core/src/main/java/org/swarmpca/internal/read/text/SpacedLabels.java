package org.swarmpca.internal.read.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarmpca.internal.read.cell.CellText;

/** Row labels of several words in a printed table, as in {@code 2. Self esteem .41 1.00}. */
final class SpacedLabels {
  private static final int MOST_WORDS = 12;
  private static final Pattern WORD = Pattern.compile("\\H+");
  private static final Pattern NUMBERING = Pattern.compile("\\h*\\(?\\d+[.)]\\h+\\p{L}");

  private SpacedLabels() {}

  /** Whether words lead the lines in a way that columns of text would not explain. */
  static boolean occurIn(List<String> lines) {
    List<String> labelled = lines.stream().filter(line -> end(line) > 0).toList();
    if (labelled.size() < 2) {
      return false;
    }
    // A title or a note can hold a number too, but seldom ends in one.
    List<String> rows = labelled.stream().filter(line -> line.matches(".*[\\d*)–—-]\\h*")).toList();
    long lengths =
        rows.stream().map(line -> words(line.substring(0, end(line)))).distinct().count();
    long numbered = rows.stream().filter(line -> NUMBERING.matcher(line).lookingAt()).count();
    return numbered > 1 || (lengths > 1 && !isRectangle(rows));
  }

  private static boolean isRectangle(List<String> rows) {
    // Above many, one odd line is more likely a title than a label.
    long width = words(rows.get(rows.size() / 2));
    return rows.stream().skip(rows.size() > 4 ? 1 : 0).allMatch(line -> words(line) == width);
  }

  /** Where the words before the line's first number end; 0 without such words or a number. */
  static int end(String line) {
    Matcher word = WORD.matcher(line);
    int end = 0;
    if (NUMBERING.matcher(line).lookingAt() && word.find()) {
      end = word.end();
    }
    boolean inLabel = true;
    for (int count = 0; count < MOST_WORDS && word.find(); count++) {
      String text = word.group();
      if (SeparatorDetector.isNumber(text)
          || (text.contains(".") && CellText.isNumber(CellText.bare(text)))) {
        return end;
      }
      if (text.startsWith("\"")) {
        return 0;
      }
      inLabel &=
          !CellText.isMissing(text)
              && text.codePoints().anyMatch(c -> Character.isLetter(c) || c == '&');
      end = inLabel ? word.end() : end;
    }
    return inLabel ? 0 : end;
  }

  private static long words(String text) {
    return WORD.matcher(text).results().count();
  }
}
