package org.swarmpca.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where tests and benchmarks look for a data file: among the bundled samples, then in the folder of
 * reference data that may not be redistributed.
 */
public record DataFolders(Path samples, @Nullable Path reference) {
  /** Refuses a mistyped folder, which would otherwise skip every case in silence. */
  public DataFolders {
    if (reference != null && !Files.isDirectory(reference)) {
      throw new IllegalArgumentException(
          "The reference data folder "
              + reference
              + " does not exist. Correct it or leave it out.");
    }
  }

  public Optional<Path> find(String file) {
    return Stream.concat(Stream.of(samples), Stream.ofNullable(reference))
        .map(folder -> folder.resolve(file))
        .filter(Files::exists)
        .findFirst();
  }
}
