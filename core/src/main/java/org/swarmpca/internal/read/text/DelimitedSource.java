package org.swarmpca.internal.read.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.notice.Notice;
import org.swarmpca.internal.read.cell.Row;
import org.swarmpca.internal.read.cell.RowSource;
import org.swarmpca.model.BadInputException;

/**
 * The rows of a text file. FastCSV reads them while they are plain CSV; from the first that is not,
 * a {@link LenientCursor} takes over.
 */
final class DelimitedSource implements RowSource {
  private static final Pattern EXCEL_HINT =
      Pattern.compile("(?i)\"?sep=([^\"\r\n\0])\"?[,;\\h]*+[\r\n]");

  private final TextFile file;
  private final char separator;
  private final int hintLines;
  private final boolean spacedLabels;
  // Set by whichever thread reads the rows.
  private volatile long strayQuoteLine;

  private DelimitedSource(TextFile file, char separator, int hintLines, boolean spacedLabels) {
    this.file = file;
    this.separator = separator;
    this.hintLines = hintLines;
    this.spacedLabels = spacedLabels;
  }

  static RowSource of(TextFile file, @Nullable Character asked) {
    Matcher hint = EXCEL_HINT.matcher(file.head());
    boolean hinted = hint.lookingAt();
    List<String> lines = SeparatorDetector.sample(file.head());
    char separator =
        asked != null ? asked : hinted ? hint.group(1).charAt(0) : SeparatorDetector.detect(lines);
    return new DelimitedSource(
        file,
        separator,
        hinted ? 1 : 0,
        separator == ' '
            && SpacedLabels.occurIn(lines.stream().map(SeparatorDetector::withoutBar).toList()));
  }

  @Override
  public String separator() {
    return SeparatorDetector.name(separator);
  }

  @Override
  public String encoding() {
    return file.encoding();
  }

  @Override
  public List<Notice> notices() {
    List<Notice> notices = new ArrayList<>(file.notices());
    if (strayQuoteLine > 0) {
      notices.add(
          Notice.of(
              "stray-quote",
              "A quote on line {line} does not enclose its cell, so it was read as part of the text.",
              strayQuoteLine));
    }
    return notices;
  }

  @Override
  public Cursor open() throws IOException {
    return separator == ' ' || separator == '|' ? lenient(hintLines) : new CsvCursor();
  }

  private Cursor lenient(long afterLine) throws IOException {
    return new LenientCursor(
        new LineBuffer(file.open(), afterLine), separator, spacedLabels, this::noteStrayQuote);
  }

  private void noteStrayQuote(long line) {
    if (strayQuoteLine == 0) {
      strayQuoteLine = line;
    }
  }

  private final class CsvCursor implements Cursor {
    private final CsvReader<Row> reader;
    private final Iterator<Row> records;
    private long line = hintLines;
    private @Nullable Cursor successor;

    CsvCursor() throws IOException {
      reader =
          CsvReader.builder()
              .fieldSeparator(separator)
              .commentCharacter('\0')
              .allowExtraFields(true)
              .allowMissingFields(true)
              .build(new CsvRowHandler(), file.open());
      records = reader.iterator();
    }

    @Override
    public @Nullable Row next() {
      if (successor != null) {
        return successor.next();
      }
      try {
        while (records.hasNext()) {
          Row row = records.next();
          line = row.line();
          if (!row.isBlank() && line > hintLines) {
            return row;
          }
        }
        return null;
      } catch (CsvParseException e) {
        if (e.getCause() instanceof BadInputException refusal) {
          throw refusal;
        }
        return handOver();
      }
    }

    private @Nullable Row handOver() {
      try {
        // Every row so far took one line.
        successor = lenient(line);
        return successor.next();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() throws IOException {
      reader.close();
      if (successor != null) {
        successor.close();
      }
    }
  }
}
