package org.swarmpca.server.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A folder that only this user can open, made when first needed and removed at exit. */
final class Folder {
  private final Path parent;
  private @Nullable Path path;

  Folder(Path parent) {
    this.parent = parent;
  }

  synchronized Path newFile() throws IOException {
    if (path == null || !Files.isDirectory(path)) {
      path = Files.createTempDirectory(parent, "swarmpca-");
      Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
    }
    return Files.createTempFile(path, "data-", null);
  }

  synchronized void remove() {
    if (path != null) {
      File[] files = path.toFile().listFiles();
      Stream.of(files == null ? new File[0] : files).forEach(file -> delete(file.toPath()));
      delete(path);
      path = null;
    }
  }

  /** A file that will not go is not worth failing a request or the exit for. */
  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      LoggerFactory.getLogger(Folder.class).warn("Could not remove {}", file);
    }
  }
}
