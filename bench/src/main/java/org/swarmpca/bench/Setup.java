package org.swarmpca.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarmpca.testing.DataFolders;

/** Where the benchmarks find the checkout and the data, and how many runs they make. */
record Setup(Path root, DataFolders data, int seeds) {
  /** A sample or a file in the data folder. Says so if there is neither. */
  Optional<Path> file(String name) {
    Optional<Path> found = data.find(name + ".csv");
    if (found.isEmpty()) {
      System.err.println("Skipped " + name + ".csv: give its folder with --data.");
    }
    return found;
  }

  /** The command a user would type, with these arguments and this heap. */
  ProcessBuilder swarmpca(String heap, List<String> arguments) {
    var command =
        Stream.concat(Stream.of(root.resolve("bin/swarmpca").toString()), arguments.stream());
    var builder = new ProcessBuilder(command.toList());
    builder.environment().put("JAVA_OPTS", "-Xmx" + heap);
    return builder.redirectError(ProcessBuilder.Redirect.DISCARD);
  }
}
