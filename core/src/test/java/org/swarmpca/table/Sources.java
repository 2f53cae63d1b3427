package org.swarmpca.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.swarmpca.model.BadInputException;

/** Reads bytes as far as rows of cells, and packs them. */
final class Sources {
  record Read(Source source, List<Row> rows) {
    List<List<String>> cells() {
      return rows.stream().map(Row::cells).toList();
    }

    /** Cells joined by an exclamation mark and rows by a slash between spaces. */
    String text() {
      return String.join(" / ", cells().stream().map(row -> String.join("!", row)).toList());
    }
  }

  private Sources() {}

  static Read read(String text) {
    return read(text.replace(" / ", "\n").getBytes(UTF_8));
  }

  static Read read(byte[] bytes) {
    return read(bytes, null, null, null);
  }

  static Read read(byte[] bytes, String sheet, String separator, String encoding) {
    try {
      Path file = Files.write(Files.createTempFile("source", ".tmp"), bytes);
      try {
        Source source = Formats.open(file, sheet, separator, encoding);
        List<Row> rows = new ArrayList<>();
        try (Source.Cursor cursor = source.open()) {
          for (Row row = cursor.next(); row != null; row = cursor.next()) {
            rows.add(row);
          }
        }
        return new Read(source, rows);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String refusal(byte[] bytes) {
    return refusal(() -> read(bytes));
  }

  static String refusal(Runnable reading) {
    BadInputException refusal = catchThrowableOfType(BadInputException.class, reading::run);
    assertThat(refusal).as("a refusal").isNotNull();
    return refusal.getMessage();
  }

  static byte[] resource(String name) throws IOException {
    try (InputStream in = Sources.class.getResourceAsStream("/formats/" + name)) {
      return in.readAllBytes();
    }
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  static byte[] zip(Map<String, String> entries) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(packed)) {
      for (var entry : new TreeMap<>(entries).entrySet()) {
        var header = new ZipEntry(entry.getKey());
        header.setTime(1_700_000_000_000L);
        out.putNextEntry(header);
        out.write(entry.getValue().getBytes(UTF_8));
      }
    }
    return packed.toByteArray();
  }
}
