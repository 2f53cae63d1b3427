package org.swarmpca.internal.read.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.read.cell.ReadErrors;
import org.swarmpca.internal.read.cell.Row;

/** The lines of a text, of bounded length, with a view of those to come. */
final class LineBuffer implements Closeable {
  private final Reader in;
  private final long skipped;
  private final char[] buffer = new char[1 << 15];
  private final List<String> ahead = new ArrayList<>();
  private int position;
  private int limit;
  private boolean afterReturn;
  private long number;

  LineBuffer(Reader in, long skipped) {
    this.in = in;
    this.skipped = skipped;
  }

  /** The number of the line last taken, counted from 1. */
  long number() {
    return number;
  }

  @Nullable String take() {
    for (; number < skipped; number++) {
      read();
    }
    String line = ahead.isEmpty() ? read() : ahead.remove(0);
    number++;
    return line;
  }

  /** The line that would be taken after this many others, or null past the end. */
  @Nullable String peek(int others) {
    while (ahead.size() <= others) {
      String line = read();
      if (line == null) {
        return null;
      }
      ahead.add(line);
    }
    return ahead.get(others);
  }

  private @Nullable String read() {
    var line = new StringBuilder();
    while (position < limit || fill()) {
      if (afterReturn && buffer[position] == '\n') {
        position++;
      }
      afterReturn = false;
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      line.append(buffer, start, position - start);
      if (line.length() > Row.MAX_CHARACTERS) {
        throw ReadErrors.tooLong(number + ahead.size() + 1);
      }
      if (position < limit) {
        afterReturn = buffer[position++] == '\r';
        return line.toString();
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  private boolean fill() {
    try {
      position = 0;
      limit = in.read(buffer);
      return limit > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
