package org.swarmpca.server.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.report.Terminal;
import org.swarmpca.server.store.Spool;
import org.swarmpca.table.Dataset;
import org.swarmpca.table.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that say how to read a file. */
final class DataOptions {
  @Option(
      names = "--matrix",
      negatable = true,
      description = "Read the file as a correlation or covariance matrix, or never as one.")
  private @Nullable Boolean matrix;

  @Option(names = "--observations", paramLabel = "N", description = "A matrix's sample size.")
  private @Nullable Long observations;

  /** Reads {@code file}, or standard input for "-", and prints the reader's warnings. */
  Dataset read(String file, InputStream standardInput, PrintWriter err) throws IOException {
    Dataset data =
        file.equals("-")
            ? Spool.read(standardInput, options().withName("standard input"))
            : read(path(file));
    data.warnings().forEach(warning -> err.println("Warning: " + Terminal.plain(warning)));
    return data;
  }

  private Dataset read(Path path) throws IOException {
    // A pipe, such as the shell's <(command), can be read only once.
    if (Files.isReadable(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
      try (InputStream in = Files.newInputStream(path)) {
        return Spool.read(in, options().withName(path.toString()));
      }
    }
    return Dataset.read(path, options());
  }

  private static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          "Cannot open \"%s\" under this locale. Rename it, or pass it on standard input as -."
              .formatted(file),
          e);
    }
  }

  private ReadOptions options() {
    ReadOptions options = ReadOptions.defaults();
    if (matrix != null) {
      options = options.withMatrix(matrix);
    }
    if (observations != null) {
      options = options.withObservations(observations);
    }
    return options;
  }
}
