package org.swarmpca.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.algo.DenseDoubleAlgebra;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarmpca.model.Moments;
import org.swarmpca.model.Scaling;
import org.swarmpca.search.Settings;
import org.swarmpca.testing.Oracle;
import org.swarmpca.testing.TestData;

class ExploreTest {
  private static Scree scree(Moments moments, Scaling scaling) {
    return Scree.of(moments, Settings.of(1).withScaling(scaling), () -> false);
  }

  @Test
  void bfiMatchesPsych() {
    Moments bfi = TestData.sample("bfi");
    var tests = Factorability.of(bfi);
    assertThat(tests.kmo().orElseThrow()).isCloseTo(0.8486, within(5e-5));
    assertThat(tests.bartlettChiSquare().orElseThrow()).isCloseTo(18_146.07, within(5e-3));
    assertThat(tests.bartlettDf()).isEqualTo(300);
    assertThat(tests.bartlettP().orElseThrow()).isLessThan(1e-100);
    assertThat(scree(bfi, Scaling.STANDARDIZE).parallelComponents()).hasValue(5);
  }

  @Test
  void harmansMatrixGivesWhatItCanWithoutItsSampleSize() {
    Moments harman = TestData.sample("harman8");
    Scree scree = scree(harman, Scaling.STANDARDIZE);
    assertThat(scree.parallel()).isEmpty();
    assertThat(scree.suggestedComponents()).isEqualTo(2);
    assertThat(scree.reason()).contains("Kaiser");
    assertThat(Factorability.of(harman).kmo()).isPresent();
    assertThat(Factorability.of(harman).notes())
        .singleElement()
        .asString()
        .contains("observations");

    var range = Exploration.of(harman, Settings.of(2), scree);
    range.fitNext(() -> false);
    range.fitNext(() -> true);
    assertThat(range.finished()).isFalse();
    range.fitNext(() -> false);
    assertThat(range.fits()).containsExactly(new double[] {1 - 0.5841, 1 - 0.8033}, within(5e-5));
  }

  @ParameterizedTest
  @EnumSource(Scaling.class)
  void eigenvaluesAndFitsAgreeWithTheRows(Scaling scaling) {
    DoubleMatrix2D rows = TestData.random(3, 50, 7);
    var oracle = new Oracle(rows, scaling);
    Moments moments = TestData.moments(rows);
    Scree scree = scree(moments, scaling);
    assertThat(Arrays.stream(scree.eigenvalues()).sum())
        .isCloseTo(DenseDoubleAlgebra.DEFAULT.trace(oracle.products()) / 49, within(1e-9));
    var range = Exploration.of(moments, Settings.of(99).withScaling(scaling), scree);
    for (int q = 1; !range.finished(); q++) {
      range.fitNext(() -> false);
      assertThat(range.pcaFits()[q - 1]).isCloseTo(oracle.pcaFit(q), within(1e-10));
      assertThat(range.fits()[q - 1])
          .isBetween(oracle.pcaFit(q) - 1e-10, q == 1 ? 1 : range.fits()[q - 2]);
    }
    assertThat(range.fits()).hasSize(7);
  }

  @ParameterizedTest
  @CsvSource({"40, 6, STANDARDIZE", "8, 20, STANDARDIZE", "40, 6, CENTER"})
  void percentilesAreThoseOfIndependentNormalRows(int count, int columns, Scaling scaling) {
    var random = new Random(5);
    Moments moments = TestData.moments(TestData.random(5, count, columns));
    double[][] simulated = new double[4][400];
    for (int draw = 0; draw < 400; draw++) {
      DoubleMatrix2D rows = new DenseDoubleMatrix2D(count, columns);
      for (int i = 0; i < count * columns; i++) {
        rows.set(i / columns, i % columns, random.nextGaussian());
      }
      Moments drawn = TestData.moments(rows);
      for (int j = 0; j < columns; j++) {
        double factor = Math.sqrt(moments.covariance(j, j) / drawn.covariance(j, j));
        rows.viewColumn(j).assign(value -> value * factor);
      }
      double[] values = Pca.of(TestData.moments(rows), scaling, 4).eigenvalues();
      for (int k = 0; k < 4; k++) {
        simulated[k][draw] = values[k];
      }
    }
    double[] parallel = scree(moments, scaling).parallel().orElseThrow();
    for (int k = 0; k < 4; k++) {
      Arrays.sort(simulated[k]);
      assertThat(parallel[k]).isCloseTo(simulated[k][379], withinPercentage(5));
    }
  }

  @Test
  void aWideTableGetsItsLeadingEigenvalues() {
    Moments wide = TestData.moments(TestData.random(8, 40, 320));
    Scree scree = scree(wide, Scaling.STANDARDIZE);
    assertThat(scree.suggestedComponents()).as("the planted factors").isEqualTo(3);
    assertThat(scree.eigenvalues()).hasSize(20);
    assertThat(Factorability.of(wide).notes()).singleElement().asString().contains("singular");
  }

  @Test
  void aSingularMatrixNamesTheRedundantVariable() {
    DoubleMatrix2D rows = TestData.random(1, 30, 4);
    rows.viewColumn(2).assign(rows.viewColumn(0));
    var tests = Factorability.of(TestData.moments(rows));
    assertThat(tests.kmo()).isEmpty();
    assertThat(tests.bartlettP()).isEmpty();
    assertThat(tests.notes()).singleElement().asString().contains("singular", "\"v3\"");
  }

  @Test
  void parallelAnalysisIgnoresThreadsAndCanBeCancelled() {
    Moments moments = TestData.moments(TestData.random(2, 60, 8));
    assertThat(
            Scree.of(moments, Settings.of(1).withThreads(1), () -> false).parallel().orElseThrow())
        .isEqualTo(
            Scree.of(moments, Settings.of(1).withThreads(3), () -> false).parallel().orElseThrow());
    assertThatThrownBy(() -> Scree.of(moments, Settings.of(1), () -> true))
        .isInstanceOf(CancellationException.class);
  }
}
