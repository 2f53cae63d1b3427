package org.swarmpca.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;

/** Makes rows of trimmed cells straight from FastCSV's buffer. */
final class CsvRowHandler extends AbstractBaseCsvCallbackHandler<Row> {
  // These bound the memory that a file without line ends can take.
  private static final int MAX_CELLS = 1 << 14;
  private static final int MAX_CHARACTERS = 1 << 24;

  private final Row.Builder row = new Row.Builder();

  @Override
  protected void handleField(int column, char[] text, int offset, int length, boolean quoted) {
    if (column >= MAX_CELLS || row.characters() + length > MAX_CHARACTERS) {
      throw new CsvParseException("The row is too long");
    }
    int end = offset + length;
    while (end > offset && isSpace(text[end - 1])) {
      end--;
    }
    int start = offset;
    while (start < end && isSpace(text[start])) {
      start++;
    }
    if (start > offset && isQuoted(text, start, end)) {
      // CSV leaves the quotes on a cell written after a space.
      char[] inner = new String(text, start + 1, end - start - 2).strip().toCharArray();
      row.add(inner, 0, inner.length);
    } else {
      row.add(text, start, end);
    }
  }

  @Override
  protected Row buildRecord() {
    return row.build(getStartingLineNumber());
  }

  private static boolean isSpace(char c) {
    return (c <= ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c));
  }

  private static boolean isQuoted(char[] text, int start, int end) {
    if (start == end || text[start] != '"') {
      return false;
    }
    int closing = start + 1;
    while (closing < end && text[closing] != '"') {
      closing++;
    }
    return closing == end - 1;
  }
}
