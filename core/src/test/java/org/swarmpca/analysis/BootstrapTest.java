package org.swarmpca.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarmpca.DisjointPca;
import org.swarmpca.model.Scaling;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Solution;
import org.swarmpca.table.Dataset;
import org.swarmpca.table.Missing;
import org.swarmpca.table.ReadOptions;
import org.swarmpca.testing.Oracle;
import org.swarmpca.testing.TestData;

class BootstrapTest {
  @TempDir Path folder;

  private Dataset write(DoubleMatrix2D rows, Missing missing) throws IOException {
    var text = new StringBuilder(String.join(",", TestData.names(rows.columns())));
    for (double[] row : rows.toArray()) {
      text.append(
          Arrays.stream(row)
              .mapToObj(value -> Double.isNaN(value) ? "" : String.valueOf(value))
              .collect(Collectors.joining(",", "\n", "")));
    }
    Path file = Files.writeString(folder.resolve("rows.csv"), text);
    return Dataset.read(file, ReadOptions.defaults().withMissing(missing));
  }

  private static Bootstrap begin(Dataset data, Settings settings) {
    return Bootstrap.of(data, settings, DisjointPca.fit(data.moments(), settings).solution());
  }

  private static Stability run(Dataset data, Settings settings, int resamples) {
    Bootstrap bootstrap = begin(data, settings);
    bootstrap.run(resamples, () -> false);
    return bootstrap.stability();
  }

  /** Two clear groups of four, whose loadings sum to about zero so that signs are apt to flip. */
  private static DoubleMatrix2D planted(int count) {
    var random = new Random(1);
    var rows = new DenseDoubleMatrix2D(count, 8);
    for (int i = 0; i < count; i++) {
      double[] factors = {random.nextGaussian(), random.nextGaussian()};
      for (int j = 0; j < 8; j++) {
        rows.set(i, j, (j % 2 == 0 ? 1 : -1) * factors[j / 4] + 0.7 * random.nextGaussian());
      }
    }
    return rows;
  }

  @Test
  void intervalsAreThoseOfAPlainBootstrapOfTheRows() throws IOException {
    DoubleMatrix2D rows = planted(100);
    Dataset data = write(rows, Missing.LISTWISE);
    Stability stability = run(data, Settings.of(2), 400);
    assertThat(stability.perVariable()).containsOnly(1);
    assertThat(stability.meanAdjustedRand()).isEqualTo(1);

    Solution solution = DisjointPca.fit(data.moments(), Settings.of(2)).solution();
    var random = new Random(2);
    double[][] loadings = new double[8][400];
    for (int draw = 0; draw < 400; draw++) {
      var drawn = rows.viewSelection(random.ints(100, 0, 100).toArray(), null);
      double[] own = new Oracle(drawn, Scaling.STANDARDIZE).ownLoadings(solution.assignment());
      for (int j = 0; j < 8; j++) {
        loadings[j][draw] = Math.copySign(own[j], solution.loadings()[j]);
      }
    }
    for (int j = 0; j < 8; j++) {
      Arrays.sort(loadings[j]);
      assertThat(stability.low()[j]).isCloseTo(loadings[j][10], within(0.012));
      assertThat(stability.high()[j]).isCloseTo(loadings[j][389], within(0.012));
    }
  }

  @Test
  void noiseIsUnstableWhateverTheThreadsAndBatchesButPinsHold() throws IOException {
    Dataset data = write(TestData.random(6, 25, 10), Missing.LISTWISE);
    Settings settings = Settings.of(5).withPins(Map.of(0, 4, 1, 2));
    Stability alone = run(data, settings.withThreads(1), 30);
    Bootstrap shared = begin(data, settings.withThreads(3));
    shared.run(11, () -> false);
    shared.run(50, () -> true);
    shared.run(19, () -> false);
    assertThat(shared.stability()).usingRecursiveComparison().isEqualTo(alone);
    assertThat(alone.meanAdjustedRand()).isLessThan(0.9);
    assertThat(alone.perVariable()).startsWith(1, 1);
  }

  @ParameterizedTest
  @EnumSource(Missing.class)
  void gapsAndARareValueDoNotBreakIt(Missing missing) throws IOException {
    DoubleMatrix2D rows = planted(60);
    rows.viewColumn(7).assign(0).set(0, 1);
    for (int i = 1; i < 12; i++) {
      rows.set(i, i % 7, Double.NaN);
    }
    Stability stability = run(write(rows, missing), Settings.of(2), 30);
    assertThat(stability.resamples()).isEqualTo(30);
    assertThat(stability.notes().get(0)).contains("\"v8\" did not vary");
    assertThat(stability.perVariable()[0]).isEqualTo(1);
    assertThat(Arrays.stream(stability.low())).allMatch(Double::isFinite);
  }

  @Test
  void pairwiseDeletionResamplesTheIncompleteRowsToo() throws IOException {
    DoubleMatrix2D rows = planted(200);
    for (int i = 0; i < 200; i++) {
      rows.set(i, i % 8, Double.NaN);
    }
    assertThat(run(write(rows, Missing.PAIRWISE), Settings.of(2), 10).perVariable())
        .containsOnly(1);
  }

  @Test
  void aMatrixHasNoRowsToDraw() {
    Dataset harman = Dataset.read(Path.of("../samples/harman8.csv"));
    assertThatThrownBy(() -> begin(harman, Settings.of(2))).hasMessageContaining("a matrix lacks");
  }
}
