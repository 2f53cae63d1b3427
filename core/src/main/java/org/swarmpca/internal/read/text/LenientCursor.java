package org.swarmpca.internal.read.text;

import java.io.IOException;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.read.cell.ReadErrors;
import org.swarmpca.internal.read.cell.Row;
import org.swarmpca.internal.read.cell.RowSource;

/**
 * Splits what a CSV parser cannot: cells between runs of blanks, quotes escaped as R does, and
 * quotes that enclose nothing. A quote counts only if its partner ends a cell.
 */
final class LenientCursor implements RowSource.Cursor {
  private static final int LONGEST_CELL_LINES = 1_000;
  // The line under a header in Markdown or a printed table.
  private static final Pattern RULE = Pattern.compile("(?=.*[-=_]{3})[-=_+:|\\h]++");

  private final LineBuffer lines;
  private final char separator;
  private final boolean spaced;
  private final boolean spacedLabels;
  private final LongConsumer onStrayQuote;
  private final Row.Builder row = new Row.Builder();
  private String line = "";
  private int at;

  LenientCursor(LineBuffer lines, char separator, boolean spacedLabels, LongConsumer onStrayQuote) {
    this.lines = lines;
    this.separator = separator;
    this.spacedLabels = spacedLabels;
    this.onStrayQuote = onStrayQuote;
    spaced = separator == ' ';
  }

  @Override
  public @Nullable Row next() {
    for (String text = lines.take(); text != null; text = lines.take()) {
      if (!text.isEmpty()
          && "-=_+:| ".indexOf(text.charAt(0)) >= 0
          && RULE.matcher(text).matches()) {
        continue;
      }
      Row found = split(spaced && !text.contains("\"") ? SeparatorDetector.withoutBar(text) : text);
      if (!found.isBlank()) {
        return found;
      }
    }
    return null;
  }

  private Row split(String text) {
    long number = lines.number();
    line = text;
    at = spacedLabels ? SpacedLabels.end(text) : 0;
    if (at > 0) {
      row.add(text.substring(0, at));
    }
    for (int cells = 0; at <= line.length(); cells++, at++) {
      at = skipBlanks(line, at);
      if (spaced && at == line.length()) {
        break;
      }
      if (cells >= Row.MAX_CELLS || row.characters() > Row.MAX_CHARACTERS) {
        throw ReadErrors.tooLong(number);
      }
      // Between blanks, the quote in R's \" would pass for the end of its cell.
      if (!line.startsWith("\"", at) || !(addQuoted(spaced) || addQuoted(!spaced))) {
        addPlain();
      }
    }
    return row.build(number);
  }

  private void addPlain() {
    if (line.startsWith("\"", at)) {
      onStrayQuote.accept(lines.number());
    }
    int start = at;
    while (!endsCell(line, at)) {
      at++;
    }
    row.add(line.substring(start, at));
  }

  /** Adds the cell whose quote opens here and moves past it, unless it is never properly closed. */
  private boolean addQuoted(boolean backslashes) {
    var cell = new StringBuilder();
    String text = line;
    int further = 0;
    for (int i = at + 1; further < LONGEST_CELL_LINES && cell.length() < Row.MAX_CHARACTERS; ) {
      if (i == text.length()) {
        text = lines.peek(further++);
        if (text == null) {
          return false;
        }
        cell.append('\n');
        i = 0;
      } else if (text.startsWith("\"\"", i) || (backslashes && text.startsWith("\\\"", i))) {
        cell.append('"');
        i += 2;
      } else if (text.charAt(i) != '"') {
        cell.append(text.charAt(i++));
      } else {
        int end = spaced ? i + 1 : skipBlanks(text, i + 1);
        if (!endsCell(text, end)) {
          return false;
        }
        for (; further > 0; further--) {
          lines.take();
        }
        line = text;
        at = end;
        row.add(cell.toString());
        return true;
      }
    }
    return false;
  }

  private int skipBlanks(String text, int from) {
    int i = from;
    while (i < text.length()
        && Row.isSpace(text.charAt(i))
        && (spaced || text.charAt(i) != separator)) {
      i++;
    }
    return i;
  }

  private boolean endsCell(String text, int i) {
    return i == text.length()
        || (spaced ? Row.isSpace(text.charAt(i)) : text.charAt(i) == separator);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
