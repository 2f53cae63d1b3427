package org.swarmpca.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarmpca.model.BadInputException;

/** The rows of a text file whose cells are separated by commas, tabs or semicolons. */
record DelimitedSource(TextFile file, char mark, List<String> warnings) implements Source {
  private static final int SAMPLE_ROWS = 20;

  /** Takes the separator that splits most of the first rows. */
  static DelimitedSource of(TextFile file, List<String> warnings) throws IOException {
    var best = new DelimitedSource(file, ',', warnings);
    int most = Math.max(1, best.splitRows());
    // Commas lose a tie: beside another separator they are decimal marks or punctuation.
    for (char separator : new char[] {';', '\t'}) {
      var candidate = new DelimitedSource(file, separator, warnings);
      int split = candidate.splitRows();
      if (split >= most) {
        best = candidate;
        most = split;
      }
    }
    if (best.mark == ';') {
      // Where semicolons are the custom, 1.234 may mean 1234.
      warnings.add("Cells are separated by semicolons; any point was read as a decimal point.");
    }
    return best;
  }

  private int splitRows() throws IOException {
    int split = 0;
    try (Cursor rows = open()) {
      for (int i = 0; i < SAMPLE_ROWS; i++) {
        Row row = rows.next();
        if (row != null && row.width() > 1) {
          split++;
        }
      }
    } catch (BadInputException wrongSeparator) {
      return split;
    }
    return split;
  }

  @Override
  public String format() {
    return "text";
  }

  @Override
  public String separator() {
    return mark == ',' ? "comma" : mark == ';' ? "semicolon" : "tab";
  }

  @Override
  public String encoding() {
    return file.charset().name();
  }

  @Override
  public Cursor open() throws IOException {
    return new CsvCursor(
        CsvReader.builder()
            .fieldSeparator(mark)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .build(new CsvRowHandler(), file.open()));
  }

  private static final class CsvCursor implements Cursor {
    private final CsvReader<Row> reader;
    private final Iterator<Row> records;
    private long line;

    CsvCursor(CsvReader<Row> reader) {
      this.reader = reader;
      records = reader.iterator();
    }

    @Override
    public @Nullable Row next() {
      try {
        while (records.hasNext()) {
          Row row = records.next();
          line = row.line();
          if (!row.isBlank()) {
            return row;
          }
        }
        return null;
      } catch (CsvParseException e) {
        throw new BadInputException(
            ("The %s is not valid CSV: a quote is misplaced or never closed, or the row is far too"
                    + " long. Separate at most %s cells with commas, and put quotes only around"
                    + " whole cells.")
                .formatted(line == 0 ? "first row" : "row after line " + line, Header.MAX_COLUMNS),
            e);
      }
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }
}
