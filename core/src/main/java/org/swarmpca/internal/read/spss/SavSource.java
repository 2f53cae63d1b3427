package org.swarmpca.internal.read.spss;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.notice.MessageText;
import org.swarmpca.internal.read.cell.Encodings;
import org.swarmpca.internal.read.cell.ReadErrors;
import org.swarmpca.internal.read.cell.RowSource;

/**
 * The cases of an SPSS .sav file. No library does this: spss-reader takes a compressed file's
 * padding for values of -100, and so shifts cells into the wrong columns.
 */
public record SavSource(
    Path file,
    SavDictionary dictionary,
    Charset charset,
    List<Declared> declared,
    List<Boolean> nominal,
    List<String> warnings)
    implements RowSource {

  public static RowSource of(Path file, @Nullable Charset asked) throws IOException {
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
    List<String> warnings = new ArrayList<>();
    if (dictionary.weight != null) {
      warnings.add(
          "SPSS weights the cases by %s. Here every case counts once."
              .formatted(MessageText.quote(SavVariable.text(dictionary.weight.name, charset))));
    }
    if (dictionary.cases < 0) {
      warnings.add("The file does not say how many cases it has. Check the number of rows read.");
    }
    return new SavSource(
        file,
        dictionary,
        charset,
        List.copyOf(declared),
        List.copyOf(nominal),
        List.copyOf(warnings));
  }

  @Override
  public String format() {
    return "sav";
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
