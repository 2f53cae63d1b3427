package org.swarmpca.internal.read.spss;

import static org.swarmpca.internal.read.spss.SavInput.require;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.notice.MessageText;
import org.swarmpca.internal.read.cell.ReadErrors;
import org.swarmpca.internal.read.cell.Row;
import org.swarmpca.internal.read.cell.RowSource;
import org.swarmpca.model.BadInputException;

/** One pass over an SPSS file's cases. A row's line is its case number. */
final class SavCursor implements RowSource.Cursor {
  // A compressed file has a code for each slot. The other codes are whole numbers plus a bias.
  private static final int PADDING = 0;
  private static final int END = 252;
  private static final int VERBATIM = 253;
  private static final int BLANKS = 254;
  private static final int MISSING = 255;

  private final SavInput in;
  private final SavDictionary dictionary;
  private final Charset charset;
  private final Row.Builder row = new Row.Builder();
  private final byte[] codes = new byte[8];
  private int used = codes.length;
  private long cases;

  SavCursor(SavInput in, SavDictionary dictionary, Charset charset) {
    this.in = in;
    this.dictionary = dictionary;
    this.charset = charset;
    in.order(dictionary.order);
  }

  @Override
  public @Nullable Row next() {
    try {
      if (in.position() == 0) {
        in.skip(dictionary.length);
      }
      while (peek() != END) {
        Row found = readCase();
        if (!found.isBlank()) {
          return found;
        }
      }
      if (dictionary.cases >= 0 && cases != dictionary.cases) {
        throw new BadInputException(
            ("The SPSS file is damaged or cut short: it should have %s and has %s."
                    + " Copy, download or save it again.")
                .formatted(
                    MessageText.count(dictionary.cases, "case"), MessageText.count(cases, "case")));
      }
      return null;
    } catch (EOFException e) {
      throw ReadErrors.damaged("SPSS file", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Row readCase() throws IOException {
    List<SavVariable> variables = dictionary.variables;
    for (int j = 0; j < variables.size(); j += variables.get(j).segments) {
      SavVariable variable = variables.get(j);
      if (variable.width == 0) {
        addNumber(variable);
      } else {
        addText(variables.subList(j, j + variable.segments));
      }
    }
    return row.build(++cases);
  }

  private void addNumber(SavVariable variable) throws IOException {
    int code = code();
    require(code != BLANKS);
    double value =
        code == VERBATIM ? in.number() : code == MISSING ? Double.NaN : code - dictionary.bias;
    String text = variable.isMissing(value) ? "" : variable.date(value);
    if (text == null) {
      row.addTyped(value);
    } else {
      row.add(text);
    }
  }

  private void addText(List<SavVariable> segments) throws IOException {
    byte[] bytes = new byte[segments.stream().mapToInt(segment -> segment.width).sum() + 8];
    int start = 0;
    for (SavVariable segment : segments) {
      for (int i = 0; i < segment.width; i += 8) {
        if (code() == VERBATIM) {
          in.read(bytes, start + i, 8);
        } else {
          Arrays.fill(bytes, start + i, start + i + 8, (byte) ' ');
        }
      }
      start += segment.width;
    }
    String text = SavVariable.text(Arrays.copyOf(bytes, start), charset);
    boolean missing =
        segments.get(0).missingTexts.stream()
            .anyMatch(code -> SavVariable.text(code, charset).equals(text));
    row.add(missing ? "" : text);
  }

  private int code() throws IOException {
    int code = peek();
    require(code != END);
    used += dictionary.compressed ? 1 : 0;
    return code;
  }

  private int peek() throws IOException {
    if (!dictionary.compressed) {
      return in.atEnd() ? END : VERBATIM;
    }
    for (; ; used++) {
      if (used == codes.length) {
        if (in.atEnd()) {
          return END;
        }
        in.read(codes, 0, codes.length);
        used = 0;
      }
      if (codes[used] != PADDING) {
        return codes[used] & 0xFF;
      }
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
