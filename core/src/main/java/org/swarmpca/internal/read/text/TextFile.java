package org.swarmpca.internal.read.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.notice.Notice;
import org.swarmpca.internal.read.cell.Encodings;
import org.swarmpca.internal.read.cell.OpenRequest;
import org.swarmpca.internal.read.cell.ReadErrors;

/** A file known to hold text, perhaps in gzip. */
final class TextFile {
  private static final int HEAD = 1 << 20;

  private final Path path;
  private final boolean packed;
  private final boolean guessed;
  private final Charset charset;
  private final String head;
  private final boolean whole;
  // Set by whichever thread reads the rows.
  private volatile boolean strayBytes;

  private TextFile(Path path, boolean packed, byte[] start, @Nullable Charset asked) {
    this.path = path;
    this.packed = packed;
    guessed = asked == null;
    charset = Encodings.of(start, asked);
    String text = new String(start, charset);
    head = text.startsWith("\uFEFF") ? text.substring(1) : text;
    whole = start.length < HEAD;
  }

  static TextFile of(OpenRequest request) throws IOException {
    Path path = request.file();
    boolean packed = request.start().isGzip();
    byte[] start;
    try (InputStream in = bytes(path, packed)) {
      start = in.readNBytes(HEAD);
    } catch (ZipException | EOFException e) {
      throw ReadErrors.damaged("gzip file", e);
    }
    request.unsupported().checkBytes(start);
    var file = new TextFile(path, packed, start, request.charset());
    request.unsupported().checkText(file.head);
    return file;
  }

  /** The first lines, about a megabyte at most. */
  String head() {
    int end = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
    return whole || end < 0 ? head : head.substring(0, end);
  }

  String encoding() {
    boolean western = strayBytes && guessed && head().chars().allMatch(c -> c < 128);
    return (western ? Encodings.WESTERN : charset).name();
  }

  List<Notice> notices() {
    String fix = " If names or answers look wrong, give its encoding or save it as UTF-8.";
    if (guessed && encoding().equals(Encodings.WESTERN.name())) {
      return List.of(
          Notice.of(
              "encoding-guessed", "The file is not UTF-8, so it was read as Windows-1252." + fix));
    }
    return strayBytes
        ? List.of(
            Notice.of(
                "encoding-mixed", "Part of the file is not {encoding}." + fix, charset.name()))
        : List.of();
  }

  Reader open() throws IOException {
    long limit = packed ? ReadErrors.MAX_UNPACKED : Long.MAX_VALUE;
    return new DecodingReader(bytes(path, packed), limit, charset, () -> strayBytes = true);
  }

  private static InputStream bytes(Path path, boolean packed) throws IOException {
    InputStream in = Files.newInputStream(path);
    try {
      return packed ? new GZIPInputStream(in, 1 << 16) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }
}
