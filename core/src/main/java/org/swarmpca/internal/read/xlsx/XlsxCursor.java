package org.swarmpca.internal.read.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.read.cell.CellText;
import org.swarmpca.internal.read.cell.ReadErrors;
import org.swarmpca.internal.read.cell.Row;
import org.swarmpca.internal.read.cell.RowSource;
import org.swarmpca.internal.read.cell.StoredDates;

/** One pass over a sheet. Every row spans the same columns, from its first value to its last. */
final class XlsxCursor implements RowSource.Cursor {
  private static final int SECONDS_PER_DAY = 86_400;
  // In a number format: quoted or escaped text, spacing, colours, conditions and locales.
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\]]*+\\]|general");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private enum Shown {
    NUMBER,
    DATE,
    TIME
  }

  private final ReadableWorkbook workbook;
  private final int sheet;
  private final XlsxExtent extent;
  private final Row.Builder row = new Row.Builder();
  private final Map<Integer, Shown> formats = new HashMap<>();
  private @Nullable Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private long line;

  XlsxCursor(ReadableWorkbook workbook, int sheet, XlsxExtent extent) {
    this.workbook = workbook;
    this.sheet = sheet;
    this.extent = extent;
  }

  @Override
  public @Nullable Row next() {
    try {
      if (rows == null) {
        rows = workbook.getSheet(sheet).orElseThrow().openStream().iterator();
      }
      while (extent.right > 0 && rows.hasNext()) {
        var cells = rows.next();
        // Rows that do not state their number come counted from 0.
        line = Math.max(line + 1, cells.getRowNum());
        for (int j = extent.left; j < extent.right && cells.getCellCount() > 0; j++) {
          add(cells.hasCell(j) ? cells.getCell(j) : null);
          if (row.characters() > Row.MAX_CHARACTERS) {
            throw ReadErrors.tooLong(line);
          }
        }
        Row found = row.build(line);
        if (!found.isBlank()) {
          return found;
        }
      }
      return null;
    } catch (IOException | RuntimeException e) {
      throw XlsxErrors.refusal(e);
    }
  }

  private void add(@Nullable Cell cell) {
    if (cell == null || cell.getRawValue() == null) {
      row.add("");
    } else if (cell.getValue() instanceof Boolean truth) {
      row.add(truth ? "TRUE" : "FALSE");
    } else if (cell.getValue() instanceof BigDecimal) {
      addNumber(cell, CellText.number(cell.getRawValue()));
    } else {
      row.add(unescaped(cell.getRawValue()));
    }
  }

  private void addNumber(Cell cell, double value) {
    Integer id = cell.getDataFormatId();
    Shown shown =
        id == null
            ? Shown.NUMBER
            : formats.computeIfAbsent(id, i -> shown(i, cell.getDataFormatString()));
    if (Double.isNaN(value)) {
      row.add(cell.getRawValue());
    } else if (shown == Shown.NUMBER) {
      row.addTyped(value);
    } else if (shown == Shown.TIME) {
      row.add(StoredDates.clock(value * SECONDS_PER_DAY));
    } else {
      // Excel counts a 29 February 1900.
      LocalDateTime epoch =
          workbook.isDate1904()
              ? LocalDateTime.of(1904, 1, 1, 0, 0)
              : LocalDateTime.of(1899, 12, value < 61 ? 31 : 30, 0, 0);
      row.add(StoredDates.after(epoch, value * SECONDS_PER_DAY));
    }
  }

  private static Shown shown(int id, @Nullable String format) {
    if (format == null) {
      // The built-in East Asian dates.
      return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Shown.DATE : Shown.NUMBER;
    }
    String codes = LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean time = codes.contains("h") || codes.contains("s");
    if (codes.contains("d") || codes.contains("y") || (codes.contains("m") && !time)) {
      return codes.contains("#") || codes.startsWith("0") ? Shown.NUMBER : Shown.DATE;
    }
    return time && !codes.contains("#") && !codes.startsWith("0") ? Shown.TIME : Shown.NUMBER;
  }

  /** Excel writes a character that XML forbids, such as a carriage return, as _x000D_. */
  private static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            m -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))));
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
