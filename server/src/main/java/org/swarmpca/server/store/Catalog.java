package org.swarmpca.server.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmpca.table.Dataset;

/** The data sets a run can use. Thread-safe. */
public final class Catalog {
  private static final int MOST_UPLOADS = 200;

  private record Upload(String owner, Entry entry) {}

  private final List<Entry> shared = new ArrayList<>();
  private final Map<String, Upload> uploads = new LinkedHashMap<>();

  /** The samples, after {@code file} if the server was started with one. */
  public Catalog(@Nullable Dataset file) {
    if (file != null) {
      shared.add(Entry.own(Entry.Origin.FILE, file));
    }
    shared.addAll(Samples.load());
  }

  public synchronized Entry upload(String owner, Dataset data) {
    if (uploads.size() == MOST_UPLOADS) {
      uploads.remove(uploads.keySet().iterator().next());
    }
    Entry entry = Entry.own(Entry.Origin.UPLOAD, data);
    uploads.put(entry.id(), new Upload(owner, entry));
    return entry;
  }

  public synchronized List<Entry> visibleTo(@Nullable String owner) {
    Stream<Entry> own =
        uploads.values().stream().filter(upload -> upload.owner().equals(owner)).map(Upload::entry);
    return Stream.concat(shared.stream(), own).toList();
  }

  public synchronized Optional<Entry> find(String id) {
    return Optional.ofNullable(uploads.get(id))
        .map(Upload::entry)
        .or(() -> shared.stream().filter(entry -> entry.id().equals(id)).findFirst());
  }
}
