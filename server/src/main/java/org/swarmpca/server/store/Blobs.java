package org.swarmpca.server.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Uploaded bytes, kept in chunks so that neither memory nor other writers wait on a big file. */
final class Blobs {
  private static final int CHUNK = 1 << 18;

  private final Database database;
  private final Folder folder;
  // The reader needs a real file, so each one in use has a working copy.
  private final Map<String, Path> copies = new ConcurrentHashMap<>();

  Blobs(Database database, Folder folder) {
    this.database = database;
    this.folder = folder;
  }

  /** Stores a file and returns its id. It counts only once its last chunk is in. */
  String save(Path file) {
    String id = Tokens.next();
    try (InputStream in = Files.newInputStream(file)) {
      database.update(
          "INSERT INTO files VALUES (?, ?, 0, ?)",
          id,
          Files.size(file),
          System.currentTimeMillis());
      int n = 0;
      for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
        database.update("INSERT INTO chunks VALUES (?, ?, ?)", id, n++, chunk);
      }
      database.update("UPDATE files SET complete = 1 WHERE id = ?", id);
    } catch (IOException e) {
      delete(id);
      throw new UncheckedIOException(e);
    } catch (RuntimeException e) {
      delete(id);
      throw e;
    }
    return id;
  }

  /** Takes a file in the working folder as the copy of stored bytes. */
  void adopt(String id, Path copy) {
    copies.put(id, copy);
  }

  boolean uses(Path copy) {
    return copies.containsValue(copy);
  }

  Path path(String id) {
    return copies.computeIfAbsent(id, this::extract);
  }

  private Path extract(String id) {
    try {
      Path copy = folder.newFile();
      try (OutputStream out = Files.newOutputStream(copy)) {
        long chunks = database.number("SELECT count(*) FROM chunks WHERE file = ?", id);
        for (int n = 0; n < chunks; n++) {
          out.write(
              database
                  .first(
                      "SELECT bytes FROM chunks WHERE file = ? AND n = ?",
                      row -> row.getBytes(1),
                      id,
                      n)
                  .orElseThrow());
        }
      }
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void delete(String id) {
    // A few chunks at a time, so that other writers get their turn.
    String some =
        "DELETE FROM chunks WHERE rowid IN (SELECT rowid FROM chunks WHERE file = ? LIMIT 8)";
    for (int deleted = 1; deleted > 0; ) {
      deleted = database.update(some, id);
    }
    database.update("DELETE FROM files WHERE id = ?", id);
    Path copy = copies.remove(id);
    if (copy != null) {
      Folder.delete(copy);
    }
  }
}
