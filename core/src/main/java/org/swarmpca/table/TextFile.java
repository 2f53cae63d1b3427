package org.swarmpca.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import org.swarmpca.model.BadInputException;

/** A file known to hold text, with its encoding and the length of its byte-order mark. */
record TextFile(Path path, Charset charset, int markLength) {
  private static final int HEAD = 1 << 20;
  // UTF-32LE comes first because its mark begins with that of UTF-16LE.
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "PK\3\4", "a workbook or a zip archive",
          "\320\317\21\340", "an Excel 97-2003 workbook",
          "$FL2", "an SPSS file",
          "$FL3", "an SPSS file",
          "<stata_dta>", "a Stata file",
          "\37\213", "a compressed file",
          "%PDF-", "a PDF document");

  static TextFile of(Path path, List<String> warnings) throws IOException {
    byte[] head = head(path);
    String bytes = new String(head, ISO_8859_1);
    for (Charset charset : MARKED) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (bytes.startsWith(new String(mark, ISO_8859_1))) {
        return new TextFile(path, charset, mark.length);
      }
    }
    for (var signature : SIGNATURES.entrySet()) {
      if (bytes.startsWith(signature.getKey())) {
        throw notText(signature.getValue());
      }
    }
    if (bytes.chars().anyMatch(c -> c < '\b')) {
      throw notText("a binary file (or UTF-16 without a byte-order mark)");
    }
    if (isUtf8(head)) {
      return new TextFile(path, UTF_8, 0);
    }
    warnings.add(
        "The file is not UTF-8, so it was read as Windows-1252."
            + " If names look wrong, save it as UTF-8.");
    return new TextFile(path, Charset.forName("windows-1252"), 0);
  }

  Reader open() throws IOException {
    InputStream in = Files.newInputStream(path);
    try {
      in.skipNBytes(markLength);
    } catch (IOException e) {
      in.close();
      throw e;
    }
    return new InputStreamReader(in, charset);
  }

  private static byte[] head(Path path) throws IOException {
    if (Files.notExists(path)) {
      throw new BadInputException("There is no such file. Check its name and folder.");
    }
    BasicFileAttributes kind = Files.readAttributes(path, BasicFileAttributes.class);
    if (kind.isDirectory()) {
      throw new BadInputException("This is a directory. Name a CSV file inside it.");
    }
    if (!kind.isRegularFile()) {
      // A second pass over a pipe would start in the middle.
      throw new BadInputException("This is a pipe or a device. Save the data to a file first.");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(HEAD);
    }
  }

  private static boolean isUtf8(byte[] head) {
    boolean whole = head.length < HEAD;
    CharBuffer text = CharBuffer.allocate(head.length);
    return !UTF_8.newDecoder().decode(ByteBuffer.wrap(head), text, whole).isError();
  }

  private static BadInputException notText(String what) {
    return new BadInputException(
        "This is %s, not CSV text. Save or export the data as CSV in UTF-8.".formatted(what));
  }
}
