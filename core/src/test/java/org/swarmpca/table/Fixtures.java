package org.swarmpca.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.swarmpca.model.BadInputException;

/** Reads text as an upload is read: from a temporary file, under another name. */
public final class Fixtures {
  public static final ReadOptions NAMED = ReadOptions.defaults().withName("data.csv");

  private Fixtures() {}

  /** A slash between spaces stands for a line end. */
  public static Dataset read(String text) {
    return read(text, NAMED);
  }

  public static Dataset read(String text, ReadOptions options) {
    return read(text.replace(" / ", "\n").getBytes(UTF_8), options);
  }

  static Dataset read(byte[] bytes, ReadOptions options) {
    try {
      Path file = Files.createTempFile("spooled", ".tmp");
      try {
        return Dataset.read(Files.write(file, bytes), options);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String refusal(String text) {
    return refusal(() -> read(text));
  }

  public static String refusal(Runnable reading) {
    BadInputException refusal = catchThrowableOfType(BadInputException.class, reading::run);
    assertThat(refusal).as("a refusal").isNotNull();
    assertWellFormed(refusal.getMessage());
    return refusal.getMessage();
  }

  static void assertWellFormed(String message) {
    assertThat(message)
        .startsWith("data.csv: ")
        .endsWith(".")
        .doesNotContain("spooled")
        .doesNotContainPattern("\\p{Cc}")
        .hasSizeLessThan(450);
  }
}
