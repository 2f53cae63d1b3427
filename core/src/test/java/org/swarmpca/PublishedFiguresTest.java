package org.swarmpca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarmpca.model.Moments;
import org.swarmpca.model.Scaling;
import org.swarmpca.search.Method;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Solution;
import org.swarmpca.simulate.Generator;
import org.swarmpca.table.Dataset;
import org.swarmpca.testing.TestData;

class PublishedFiguresTest {
  @ParameterizedTest
  @EnumSource
  void thePapersSelfEfficacyTable(Method method) {
    Moments gse = Dataset.read(TestData.reference("gse-paper.csv")).moments();
    Settings papers =
        Settings.of(3).withScaling(Scaling.NONE).withParticles(500).withIterations(30);

    Solution solution = DisjointPca.fit(gse, papers.withMethod(method).withRestarts(5)).solution();

    // The paper cuts the fit off, rather than rounding it.
    assertThat(solution.fit()).isBetween(0.02820508, 0.02820509);
    assertThat(solution.assignment()).containsExactly(1, 2, 0, 0, 0, 1, 0, 0, 0, 0);
    assertThat(solution.loadings())
        .containsExactly(
            new double[] {
              0.71776986,
              1,
              0.36286421,
              0.36971158,
              0.37589985,
              0.69628042,
              0.38156436,
              0.38424172,
              0.3867569,
              0.38409408
            },
            within(5e-9));
    assertThat(solution.explained())
        .containsExactly(new double[] {0.3540, 0.1280, 0.1073}, within(5e-5));
  }

  @ParameterizedTest
  @CsvSource({"CBPSO, 1, 0.5841", "CBPSO, 2, 0.8033", "DPCA, 2, 0.8033"})
  void harmansPhysicalMeasuresAsInTheVarclusManual(Method method, int components, double share) {
    Result result =
        DisjointPca.fit(TestData.sample("harman8"), Settings.of(components).withMethod(method));
    assertThat(Arrays.stream(result.solution().explained()).sum()).isCloseTo(share, within(5e-5));
  }

  @Test
  void theBigFivesPublishedScalesAndPcaBound() {
    Moments bfi = TestData.sample("bfi");
    int[] scales = new int[25];
    Arrays.setAll(scales, j -> j / 5);
    assertThat(Solution.of(bfi, Scaling.STANDARDIZE, scales).fit())
        .isCloseTo(0.50507598, within(5e-9));
    assertThat(DisjointPca.fit(bfi, Settings.of(5)).pcaFit()).isCloseTo(0.4628244, within(5e-8));
  }

  // Exact searches as refined does, and would then spend its whole minute on each 200 × 200 proof.
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "EXACT")
  void bothSimulatedDesignsGiveBackTheirPlantedPartition(Method method) {
    for (long seed = 1; seed <= 3; seed++) {
      assertRecovered(100, new int[] {4, 3, 1}, method, seed);
      assertRecovered(200, new int[] {50, 70, 80}, method, seed);
    }
  }

  private static void assertRecovered(int rows, int[] sizes, Method method, long seed) {
    Generator generator = Generator.of(sizes, 0, seed);
    Moments moments = Moments.ofRows(generator.variables(), generator.nextRows(rows));
    // Centred, as the paper's Algorithm 3 asks.
    Settings settings = Settings.of(3).withScaling(Scaling.CENTER).withSeed(seed);

    Result result = DisjointPca.fit(moments, settings.withMethod(method));

    assertThat(TestData.grouping(result.solution().assignment())).isEqualTo(generator.planted());
    assertThat(result.pcaFit()).isCloseTo(0, within(1e-10));
  }
}
