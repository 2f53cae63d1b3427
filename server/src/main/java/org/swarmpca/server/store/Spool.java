package org.swarmpca.server.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.swarmpca.table.Dataset;
import org.swarmpca.table.ReadOptions;

/** Reads a stream by way of a temporary file, since the reader may need more than one pass. */
public final class Spool {
  private Spool() {}

  public static Dataset read(InputStream in, ReadOptions options) throws IOException {
    Path file = Files.createTempFile("swarmpca-", null);
    try {
      try (OutputStream out = Files.newOutputStream(file)) {
        in.transferTo(out);
      }
      return Dataset.read(file, options);
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
