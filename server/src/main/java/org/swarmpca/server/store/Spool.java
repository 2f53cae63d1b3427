package org.swarmpca.server.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a stream in a temporary file until exit, since its rows may be read more than once. */
public final class Spool {
  private static final Folder FOLDER = new Folder(Path.of(System.getProperty("java.io.tmpdir")));

  private Spool() {}

  public static Path keep(InputStream in) throws IOException {
    Path file = FOLDER.newFile();
    try (OutputStream out = Files.newOutputStream(file)) {
      in.transferTo(out);
    }
    return file;
  }
}
