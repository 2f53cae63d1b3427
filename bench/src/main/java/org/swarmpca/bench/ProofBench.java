package org.swarmpca.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Whole {@code fit --method exact} commands in 1 GB, under the default time limit. */
final class ProofBench {
  private ProofBench() {}

  static void run(Setup setup) throws IOException, InterruptedException {
    Table.heading("Data", "Variables", "Q", "Time", "Outcome");
    prove(setup, "bfi", 4, "--columns", "A1:N1");
    prove(setup, "holzinger", 5);
    prove(setup, "holzinger", 2);
    prove(setup, "bfi", 5);
    prove(setup, "bfi", 8);
    prove(setup, "sonar", 8);
    prove(setup, "msq", 10);
    prove(setup, "msq", 4);
    prove(setup, "spi", 27);
    prove(setup, "spi", 5);
    prove(setup, "gasoline", 6);
  }

  private static void prove(Setup setup, String name, int components, String... flags)
      throws IOException, InterruptedException {
    Optional<Path> file = setup.file(name);
    if (file.isPresent()) {
      var timed =
          ProcessBench.fit(
              setup,
              file.get(),
              components,
              "1g",
              Stream.concat(Stream.of("--method", "exact"), Stream.of(flags))
                  .toArray(String[]::new));
      JsonNode proof = timed.result().path("proof");
      Table.row(
          name,
          timed.result().path("variables").size(),
          components,
          Table.time(timed.millis()),
          proof.path("optimal").asBoolean()
              ? "optimal"
              : "gap %.2g, against %.2g to PCA"
                  .formatted(
                      proof.path("gap").asDouble(),
                      timed.result().path("fit").asDouble()
                          - timed.result().path("pcaFit").asDouble()));
    }
  }
}
