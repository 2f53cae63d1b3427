package org.swarmpca.internal.read.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import org.swarmpca.internal.read.cell.Row;

/** Makes rows straight from FastCSV's buffer, and gives up on any that FastCSV might misread. */
final class CsvRowHandler extends AbstractBaseCsvCallbackHandler<Row> {
  private final Row.Builder row = new Row.Builder();

  @Override
  protected void handleField(int column, char[] text, int offset, int length, boolean quoted) {
    int end = offset + length;
    if (column >= Row.MAX_CELLS || row.characters() + length > Row.MAX_CHARACTERS) {
      throw new CsvParseException("The row is too long");
    }
    if (quoted ? spansLines(text, offset, end) : opensQuoteLate(text, offset, end)) {
      throw new CsvParseException("A quote needs a closer look");
    }
    row.add(text, offset, end);
  }

  @Override
  protected Row buildRecord() {
    return row.build(getStartingLineNumber());
  }

  // A quote that is never closed would swallow the rows below it.
  private static boolean spansLines(char[] text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (text[i] == '\n' || text[i] == '\r') {
        return true;
      }
    }
    return false;
  }

  private static boolean opensQuoteLate(char[] text, int start, int end) {
    int first = start;
    while (first < end && Row.isSpace(text[first])) {
      first++;
    }
    return first < end && text[first] == '"';
  }
}
