package org.swarmpca.internal.read.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.read.cell.Encodings;
import org.swarmpca.internal.read.cell.RowSource;
import org.swarmpca.internal.read.spss.SavSource;
import org.swarmpca.internal.read.text.DelimitedSource;
import org.swarmpca.internal.read.text.SeparatorDetector;
import org.swarmpca.internal.read.text.TextFile;
import org.swarmpca.internal.read.xlsx.XlsxSource;
import org.swarmpca.model.BadInputException;

/** Picks the reader for a file by its first bytes. */
public final class FormatDetector {

  private FormatDetector() {}

  /** Recognises the file by its content, never its name. What is null is detected. */
  public static RowSource open(
      Path file, @Nullable String sheet, @Nullable String separator, @Nullable String encoding)
      throws IOException {
    String start = start(file);
    Charset charset = encoding == null ? null : Encodings.named(encoding);
    Character mark = separator == null ? null : SeparatorDetector.named(separator);
    RowSource source;
    if (start.startsWith("PK\3\4")) {
      source = XlsxSource.of(file, sheet);
    } else if (start.startsWith("$FL2")) {
      source = SavSource.of(file, charset);
    } else {
      source = DelimitedSource.of(TextFile.of(file, start.startsWith("\37\213"), charset), mark);
    }
    if (sheet != null && source.sheet() == null) {
      throw new BadInputException("Only a workbook has sheets. Read this file without naming one.");
    }
    return source;
  }

  private static String start(Path path) throws IOException {
    if (Files.notExists(path)) {
      throw new BadInputException("There is no such file. Check its name and folder.");
    }
    BasicFileAttributes kind = Files.readAttributes(path, BasicFileAttributes.class);
    if (kind.isDirectory()) {
      throw new BadInputException("This is a directory. Name a data file inside it.");
    }
    if (!kind.isRegularFile()) {
      // A second pass over a pipe would start in the middle.
      throw new BadInputException("This is a pipe or a device. Save the data to a file first.");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(4), ISO_8859_1);
    }
  }
}
