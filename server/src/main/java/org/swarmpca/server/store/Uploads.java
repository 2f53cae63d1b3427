package org.swarmpca.server.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.Reading;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.report.Json;
import org.swarmpca.simulate.Generator;

/** Keeps users' bytes and reads them into the catalog. Every method may block. */
public final class Uploads {
  public static final long LARGEST = 256L << 20;
  private static final long MOST_GENERATED_CELLS = 10_000_000;

  /** Bytes that other options might make readable, kept under {@link #id}. */
  public static final class Unread extends RuntimeException {
    private final String id;
    private final @Nullable Reading reading;

    Unread(BadInputException refusal, String id, @Nullable Reading reading) {
      super(refusal.getMessage(), refusal);
      this.id = id;
      this.reading = reading;
    }

    public ObjectNode toJson() {
      return Json.object().put("error", getMessage()).put("upload", id).putPOJO("reading", reading);
    }
  }

  private final Catalog catalog;
  private final Folder folder;

  public Uploads(Catalog catalog, Path dataDirectory) {
    this.catalog = catalog;
    folder = new Folder(dataDirectory);
  }

  /** An empty file to receive bytes, for {@link #read} or {@link #discard}. */
  public Path newFile() throws IOException {
    return folder.newFile();
  }

  public void discard(Path received) {
    Folder.delete(received);
  }

  public Entry read(String owner, Path received, String name, ObjectNode options) {
    return add(owner, new DataFile(received, name, Map.of(), options), null);
  }

  /** Empty if there is no such id. */
  public Optional<Entry> reread(String owner, String id, ObjectNode options) {
    Optional<Entry> entry = catalog.file(id).map(file -> add(owner, file.with(options), null));
    entry.ifPresent(fresh -> catalog.unlist(fresh.file().path(), fresh.id(), owner));
    return entry;
  }

  public Entry generate(String owner, long rows, int[] sizes, double noise, long seed)
      throws IOException {
    Generator generator = Generator.of(sizes, noise, seed);
    long most = MOST_GENERATED_CELLS / generator.variables().size();
    if (rows < 2 || rows > most) {
      throw new BadInputException(
          "rows must be from 2 to %s for so many variables, not %s. The generate command has no limit."
              .formatted(most, rows));
    }
    Path path = folder.newFile();
    try (var out = new PrintWriter(Files.newBufferedWriter(path))) {
      Generated.write(generator, rows, out);
    }
    String name =
        Arrays.stream(sizes)
            .limit(12)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" + ", "Generated ", sizes.length > 12 ? " + …" : ""));
    var file = new DataFile(path, name, Map.of(), Json.object().put("matrix", false));
    return add(owner, file, sizes.length);
  }

  private Entry add(String owner, DataFile file, @Nullable Integer components) {
    try {
      Entry entry = Entry.own(Entry.Origin.UPLOAD, file, file.read(), components);
      catalog.add(entry.id(), owner, file, entry);
      return entry;
    } catch (BadInputException e) {
      if (!(e.getCause() instanceof Reading.Unfinished unfinished)) {
        throw e;
      }
      String id = Tokens.next();
      catalog.add(id, owner, file, null);
      throw new Unread(e, id, unfinished.reading());
    } catch (OutOfMemoryError e) {
      throw new BadInputException(
          "The server has too little memory for this file. Use fewer columns, or give Java more.",
          e);
    }
  }

  /** Removes every upload's bytes. */
  public void close() {
    folder.remove();
  }
}
