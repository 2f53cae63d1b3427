package org.swarmpca.internal.read.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.notice.MessageText;
import org.swarmpca.internal.read.cell.CellText;
import org.swarmpca.internal.read.cell.ParsedNumber;
import org.swarmpca.internal.read.cell.Row;
import org.swarmpca.internal.read.layout.DataRows;

/**
 * A line of what may be a printed matrix.
 *
 * @param label the leading words, if any
 * @param cells the cells after them, NaN where there is no number
 * @param entries how many of those are numbers or dashes
 * @param bracketed whether one is in brackets, as a reliability on the diagonal is
 * @param fault the first cell that is none of these
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of cells, never compared or changed.
record MatrixLine(
    long line,
    String label,
    double[] cells,
    int entries,
    boolean bracketed,
    @Nullable String fault) {
  private static final Pattern ONLY_STARS = Pattern.compile("[*∗†‡]+");
  private static final Pattern DASH = Pattern.compile("[-–—−_]+");
  private static final Pattern WORD =
      Pattern.compile("(?s)(\\(?\\d+[.)]\\h*)?[\\p{L}(].*|\\d+[- ]?\\p{L}{2}.*|\\[\\d+,]");
  private static final Pattern MARKED_NAME = Pattern.compile("(?s)[<*†#%@_].*\\p{L}.*|=[^\"].*");
  private static final Pattern NUMBERING = Pattern.compile("^\\(?\\d+([.)]\\h*|\\h+)(?=\\p{L})");
  private static final Pattern RANGE = Pattern.compile("[\\d.,]+\\h?[-–]\\h?[\\d.,]+");
  // What SPSS, jamovi and JASP print beside a variable's name.
  private static final Pattern MEASURE =
      Pattern.compile(
          "(^| )(Pearson Correlation|Correlation Coefficient|Pearson.s r|Spearman.s rho"
              + "|Kendall.s [tT]au.[bB]|Correlación de Pearson|Coeficiente de correlación|Rho de Spearman"
              + "|Tau.b de Kendall)|^(Correlation|Correlación|CORR|COV)(?= )");

  static MatrixLine of(Row row, boolean spaced, boolean comma) {
    List<String> cells = new ArrayList<>(row.cells());
    if (spaced) {
      cells.removeIf(cell -> ONLY_STARS.matcher(cell).matches());
    }
    int from = 0;
    for (int j = 0; j < Math.min(cells.size(), spaced ? 12 : 3); j++) {
      String cell = cells.get(j);
      if ((j < 2 || spaced || Double.isNaN(row.number(1)))
          && !CellText.isMissing(cell)
          && WORD.matcher(cell).matches()
          && CellText.isText(CellText.bare(cell))) {
        from = j + 1;
      }
    }
    // A name such as "*reversed" starts as a note does, but has a number in the next cell.
    if (from == 0
        && !spaced
        && MARKED_NAME.matcher(row.cell(0)).matches()
        && ParsedNumber.of(CellText.bare(row.cell(1))) != null) {
      from = 1;
    }
    List<String> words = List.copyOf(cells.subList(0, from));
    String end = cells.isEmpty() ? "" : cells.get(cells.size() - 1);
    if (from == 0
        && !spaced
        && CellText.isText(CellText.bare(end))
        && WORD.matcher(end).matches()) {
      words = List.of(cells.remove(cells.size() - 1));
    }
    double[] values = new double[cells.size() - from];
    int entries = 0;
    boolean bracketed = false;
    String fault = null;
    for (int j = 0; j < values.length; j++) {
      String cell = cells.get(from + j);
      values[j] = comma && !row.typed(from + j) ? Double.NaN : CellText.number(cell);
      ParsedNumber number = Double.isNaN(values[j]) ? ParsedNumber.of(CellText.bare(cell)) : null;
      if (number != null) {
        values[j] = number.value(comma, false);
        bracketed |= cell.startsWith("(");
      }
      if (!Double.isNaN(values[j]) || DASH.matcher(cell).matches()) {
        entries++;
      } else if (fault == null && !CellText.isMissing(cell) && !RANGE.matcher(cell).matches()) {
        fault = cell;
      }
    }
    String label = String.join(" ", words).strip();
    label = label.isEmpty() ? label : MEASURE.matcher(label).replaceAll("");
    return new MatrixLine(row.line(), label.strip(), values, entries, bracketed, fault);
  }

  static MatrixLine empty(long line, String label) {
    return new MatrixLine(line, label, new double[0], 0, false, null);
  }

  static String unnumbered(String label) {
    return NUMBERING.matcher(label).replaceFirst("");
  }

  double get(int column) {
    return column >= 0 && column < cells.length ? cells[column] : Double.NaN;
  }

  /** Whether this is a note such as "N = 305. *p < .05", whose numbers are no entries. */
  boolean isNote() {
    return (fault != null && fault.matches("[<*†=].*"))
        || (DataRows.NOTE.matcher(label).matches() && (fault != null || entries < 2));
  }

  boolean marksDiagonal() {
    return bracketed || entries > Arrays.stream(cells).filter(x -> !Double.isNaN(x)).count();
  }

  /** One past the last number. */
  int extent() {
    int extent = cells.length;
    while (extent > 0 && Double.isNaN(cells[extent - 1])) {
      extent--;
    }
    return extent;
  }

  /** Whether the numbers just count up from {@code first} or less, as above numbered rows. */
  boolean isNumbering(int first) {
    double[] numbers = Arrays.stream(cells).filter(x -> !Double.isNaN(x)).map(Math::abs).toArray();
    return numbers.length > 1
        && numbers[0] <= first
        && IntStream.range(0, numbers.length)
            .allMatch(j -> numbers[j] == Math.rint(numbers[0]) + j);
  }

  MatrixLine withoutLast(int count) {
    double[] fewer = Arrays.copyOf(cells, Math.max(0, cells.length - count));
    return new MatrixLine(line, label, fewer, entries - count, bracketed, fault);
  }

  /** This line with its first number moved into the label, as in "Item 3". */
  MatrixLine relabelled() {
    String longer = (label + " " + MessageText.number(cells[0])).strip();
    return new MatrixLine(
        line, longer, Arrays.copyOfRange(cells, 1, cells.length), entries - 1, bracketed, fault);
  }
}
