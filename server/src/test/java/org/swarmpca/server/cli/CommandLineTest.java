package org.swarmpca.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @Test
  void fitPrintsATable() {
    Cli fit = Cli.run("fit ../samples/harman8.csv -q 2");
    assertThat(fit.status()).isZero();
    assertThat(fit.out())
        .contains("a matrix of 8 variables", "Component 2: 4 variables", "Explained  80.33%");
  }

  @Test
  void jsonHoldsThePromisedFieldsAndCountsDroppedRows() {
    Cli fit = Cli.run("fit ../samples/bfi.csv -q 5 --json --method dpca --seed 3 --restarts 30");
    JsonNode result = fit.json();

    assertThat(result.get("formatVersion").asInt()).isEqualTo(1);
    assertThat(result.get("method").asText()).isEqualTo("dpca");
    assertThat(result.get("scale").asText()).isEqualTo("standardize");
    assertThat(result.get("seed").asInt()).isEqualTo(3);
    assertThat(result.get("rowsRead").asInt()).isEqualTo(2800);
    assertThat(result.get("rowsUsed").asInt()).isEqualTo(2436);
    assertThat(result.get("variables")).hasSize(25);
    assertThat(result.get("assignment")).hasSize(25);
    assertThat(result.get("loadings")).hasSize(25);
    assertThat(result.get("explained")).hasSize(5);
    assertThat(result.get("fit").asDouble()).isCloseTo(0.50507598, within(5e-9));
    assertThat(result.get("pcaFit").asDouble()).isCloseTo(0.4628244, within(5e-8));
    assertThat(result.get("searchMillis").asDouble()).isPositive();
    assertThat(result.get("warnings").toString()).contains("364");
    assertThat(fit.err()).contains("364");
  }

  @Test
  void generatedDataPipesIntoFit() {
    Cli generated = Cli.run("generate --rows 100 --sizes 4,3,1 --seed 2");
    assertThat(generated.out().lines()).hasSize(101).startsWith("x1,x2,x3,x4,x5,x6,x7,x8");

    JsonNode found = Cli.piping(generated.out(), "fit - -q 3 --json").json().get("assignment");

    assertThat(found.toString()).isEqualTo("[0,0,0,0,1,1,1,2]");
  }

  @Test
  void theDefaultIsTheRefinedSwarmWhateverTheThreads() {
    JsonNode one = Cli.run("fit ../samples/sonar.csv -q 8 --json --threads 1").json();
    JsonNode five = Cli.run("fit ../samples/sonar.csv -q 8 --json --threads 5").json();
    assertThat(one.get("method").asText()).isEqualTo("refined");
    assertThat(five.get("loadings")).isEqualTo(one.get("loadings"));
  }

  @Test
  void switchesHaveANegativeForm() {
    JsonNode result =
        Cli.run("fit ../samples/harman8.csv -q 2 --json --no-refine --iterations 3 --settle")
            .json();
    assertThat(result.get("settings").toString()).contains("\"refine\":false", "\"settle\":true");
  }

  @Test
  void aTimeLimitIsReported() {
    Cli fit = Cli.run("fit ../samples/sonar.csv -q 8 --json --restarts 100000 --time-limit 0.05");
    assertThat(fit.json().get("warnings").toString()).contains("time limit");
  }

  @Test
  void aNameCannotSteerTheTerminal() {
    Cli fit = Cli.piping("a\u001b[2Jb,c\n1,2\n2,5\n4,1\n", "fit - -q 1");
    assertThat(fit.out()).contains("[2Jb").doesNotContain("\u001b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit ../samples/bfi.csv -q 0                    | from 1 to 25
          fit ../samples/bfi.csv -q 26                   | not 26
          fit ../samples/bfi.csv -q two                  | "two" is not a whole number
          fit nowhere.csv -q 2                           | nowhere.csv
          fit ../samples/bfi.csv -q 2 --particles 0      | particles must be
          fit ../samples/bfi.csv -q 2 --social 1,5       | "1,5" is not a number
          fit ../samples/bfi.csv -q 2 --method cbpso --min-inertia 4 | above maxInertia
          fit ../samples/bfi.csv -q 2 --method magic     | Unknown method "magic"
          fit ../samples/bfi.csv -q 2 --colour           | --colour
          fit ../samples/harman8.csv -q 2 --scale none   | needs the means
          generate --rows 0 --sizes 2                    | rows must be
          generate --rows 5 --sizes 2,0                  | size of 1 or more
          serve --port 70000                             | 70000
          serve --host 0.0.0.0                           | Add --share
          fly                                            | Unknown command "fly"
          """)
  void badUsageGetsOneMessage(String arguments, String cause) {
    Cli.run(arguments).assertRefused(cause);
  }

  @Test
  void helpIsAlsoAWord() {
    assertThat(Cli.run("help").out()).startsWith("Usage: swarmpca").contains("generate");
    assertThat(Cli.run("help fit").out()).startsWith("Usage: swarmpca fit");
  }

  @Test
  void anEmptyOrWordyFileGetsOneMessage() {
    Cli.piping("", "fit - -q 1").assertRefused("empty");
    Cli.piping("name,town\nAda,Lima\nBo,Oslo\n", "fit - -q 1").assertRefused("standard input");
  }

  @Test
  void aBusyPortGetsOneMessage(@TempDir Path folder) throws IOException {
    try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Cli.run("--no-open --data-dir " + folder + " --port " + taken.getLocalPort())
          .assertRefused("Port " + taken.getLocalPort() + " is already in use");
    }
  }
}
