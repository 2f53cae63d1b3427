package org.swarmpca;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmpca.search.Settings;
import org.swarmpca.table.Dataset;
import org.swarmpca.testing.TestData;

/** The default search against the lowest fits that long independent searches have found. */
class BestKnownTest {
  @ParameterizedTest
  @CsvSource({
    "bfi, 5, 0.5050759804",
    "bfi, 8, 0.4019608007",
    "holzinger, 5, 0.4479047395",
    "sonar, 8, 0.3821660411",
    "msq, 10, 0.3954537933",
    "spi, 27, 0.4014876768",
    "gasoline, 6, 0.0823330455",
    "nmr, 10, 0.6527350716"
  })
  void reachesTheBestKnownFit(String name, int components, double best) {
    Path file = TestData.reference(name + ".csv");
    Result result = DisjointPca.fit(Dataset.read(file).moments(), Settings.of(components));
    assertThat(result.solution().fit()).isBetween(result.pcaFit(), best + 1e-8);
  }
}
