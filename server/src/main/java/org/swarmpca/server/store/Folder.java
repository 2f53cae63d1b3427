package org.swarmpca.server.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
      path = Files.createTempDirectory(parent, "swarmpca-" + ProcessHandle.current().pid() + "-");
      Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
    }
    return Files.createTempFile(path, "data-", null);
  }

  synchronized void remove() {
    if (path != null) {
      removeFolder(path);
      path = null;
    }
  }

  /** Removes the folders of servers that were killed. In a container each has this one's number. */
  static void removeAbandoned(Path parent) {
    for (File folder : list(parent)) {
      Matcher name = Pattern.compile("swarmpca-(\\d{1,10})-\\d+").matcher(folder.getName());
      if (name.matches()
          && ProcessHandle.of(Long.parseLong(name.group(1)))
              .filter(owner -> !owner.equals(ProcessHandle.current()))
              .isEmpty()) {
        removeFolder(folder.toPath());
      }
    }
  }

  private static void removeFolder(Path folder) {
    list(folder).forEach(file -> delete(file.toPath()));
    delete(folder);
  }

  private static List<File> list(Path folder) {
    File[] files = folder.toFile().listFiles();
    return files == null ? List.of() : List.of(files);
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
