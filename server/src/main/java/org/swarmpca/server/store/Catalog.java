package org.swarmpca.server.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The data sets a run can use. Thread-safe. */
public final class Catalog {
  private static final int MOST_UPLOADS = 200;
  private static final long MOST_BYTES = 4L << 30;

  /** Bytes that were sent; {@code entry} is null if they could not be read. */
  private record Upload(@Nullable String listedFor, DataFile file, @Nullable Entry entry) {}

  private final List<Entry> shared = new ArrayList<>();
  private final Map<String, Upload> uploads = new LinkedHashMap<>();

  /** The samples, after {@code first} if the server was started with a file. */
  public Catalog(@Nullable Entry first) {
    if (first != null) {
      shared.add(first);
    }
    shared.addAll(Samples.load());
  }

  /** Keeps an upload, forgetting the oldest and their bytes if there are too many. */
  synchronized void add(String id, String owner, DataFile file, @Nullable Entry entry) {
    uploads.put(id, new Upload(owner, file, entry));
    while (uploads.size() > MOST_UPLOADS || bytes() > MOST_BYTES) {
      Upload oldest = uploads.values().iterator().next();
      uploads.values().remove(oldest);
      Path path = oldest.file().path();
      if (paths().noneMatch(path::equals) && !isShared(path)) {
        Folder.delete(path);
      }
    }
  }

  /** Takes an upload off its owner's list. Its id still works, for requests under way. */
  synchronized void unlist(Path bytes, String id, String owner) {
    uploads.replaceAll(
        (key, upload) ->
            owner.equals(upload.listedFor())
                    && !key.equals(id)
                    && upload.file().path().equals(bytes)
                ? new Upload(null, upload.file(), upload.entry())
                : upload);
  }

  private Stream<Path> paths() {
    return uploads.values().stream().map(upload -> upload.file().path()).distinct();
  }

  private boolean isShared(Path path) {
    return shared.stream().anyMatch(entry -> entry.file().path().equals(path));
  }

  private long bytes() {
    return paths().filter(path -> !isShared(path)).mapToLong(path -> path.toFile().length()).sum();
  }

  public synchronized List<Entry> visibleTo(@Nullable String owner) {
    Stream<Entry> own =
        uploads.values().stream()
            .filter(upload -> owner != null && owner.equals(upload.listedFor()))
            .flatMap(upload -> Stream.ofNullable(upload.entry()));
    return Stream.concat(shared.stream(), own).toList();
  }

  public synchronized Optional<Entry> find(String id) {
    return Optional.ofNullable(uploads.get(id))
        .map(Upload::entry)
        .or(() -> shared.stream().filter(entry -> entry.id().equals(id)).findFirst());
  }

  /** The bytes behind a data set, or behind an upload that could not be read. */
  synchronized Optional<DataFile> file(String id) {
    return Optional.ofNullable(uploads.get(id))
        .map(Upload::file)
        .or(() -> find(id).map(Entry::file));
  }
}
