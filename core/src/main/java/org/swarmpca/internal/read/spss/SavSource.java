package org.swarmpca.internal.read.spss;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.notice.Arguments;
import org.swarmpca.internal.notice.Notice;
import org.swarmpca.internal.read.cell.Encodings;
import org.swarmpca.internal.read.cell.ReadErrors;
import org.swarmpca.internal.read.cell.RowSource;

/**
 * The cases of an SPSS .sav file. No library does this: spss-reader takes a compressed file's
 * padding for values of -100, and so shifts cells into the wrong columns.
 */
record SavSource(
    Path file,
    SavDictionary dictionary,
    Charset charset,
    List<Declared> declared,
    List<Boolean> nominal,
    List<Notice> notices)
    implements RowSource {

  static RowSource of(Path file, @Nullable Charset asked) throws IOException {
    SavDictionary dictionary;
    try (var in = new SavInput(file)) {
      dictionary = new SavDictionary(in);
    } catch (EOFException e) {
      throw ReadErrors.damaged("SPSS file", e);
    }
    Charset stated = asked == null ? dictionary.charset() : asked;
    Charset charset = stated == null ? Encodings.WESTERN : stated;
    List<Declared> declared = new ArrayList<>();
    List<Boolean> nominal = new ArrayList<>();
    List<SavVariable> variables = dictionary.variables;
    for (int j = 0; j < variables.size(); j += variables.get(j).segments) {
      declared.add(variables.get(j).declared(charset));
      nominal.add(variables.get(j).nominal);
    }
    List<Notice> notices = new ArrayList<>();
    if (dictionary.weight != null) {
      notices.add(
          Notice.of(
              "weights-ignored",
              "SPSS weights the cases by {column}. Here every case counts once.",
              Arguments.name(SavVariable.text(dictionary.weight.name, charset))));
    }
    if (dictionary.cases < 0) {
      notices.add(
          Notice.of(
              "case-count-unknown",
              "The file does not say how many cases it has. Check the number of rows read."));
    }
    return new SavSource(
        file,
        dictionary,
        charset,
        List.copyOf(declared),
        List.copyOf(nominal),
        List.copyOf(notices));
  }

  @Override
  public boolean isNominal(int column) {
    return nominal.get(column);
  }

  @Override
  public String encoding() {
    return charset.name();
  }

  @Override
  public Cursor open() throws IOException {
    return new SavCursor(new SavInput(file), dictionary, charset);
  }
}
