package org.swarmpca.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.algo.DoubleStatistic;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import cern.jet.math.tdouble.DoubleFunctions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmpca.testing.TestData;

class MomentsTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 126, 127, 128, 254, 1000})
  void aMeanOfABillionCostsNoPrecision(int rows) {
    // Multiples of 2⁻¹⁰ stay exact when 1e9 is added.
    DoubleMatrix2D data = TestData.random(rows, rows, 5).assign(x -> Math.rint(x * 1024) / 1024);
    DoubleMatrix2D expected = DoubleStatistic.covariance(data);

    Moments moments = TestData.moments(data.copy().assign(DoubleFunctions.plus(1e9)));

    assertThat(moments.rows()).hasValue(rows);
    for (int j = 0; j < 5; j++) {
      assertThat(moments.mean(j) - 1e9).isCloseTo(data.viewColumn(j).zSum() / rows, within(1e-6));
      for (int k = 0; k < 5; k++) {
        assertThat(moments.covariance(j, k))
            .isCloseTo(expected.get(j, k) * rows / (rows - 1), within(1e-12));
      }
    }
  }

  @Test
  void aConstantColumnHasExactlyNoVariance() {
    DoubleMatrix2D data = TestData.random(1, 500, 2);
    data.viewColumn(1).assign(0.1);
    assertThat(TestData.moments(data).covariance(1, 1)).isZero();
  }

  @Test
  void aRefusedRowLeavesNoTrace() {
    var accumulator = new MomentsAccumulator(List.of("a", "b"));
    accumulator.add(new double[] {1, 2});
    assertThatThrownBy(() -> accumulator.add(new double[] {5, Double.NaN}))
        .hasMessageContaining("Row 2 holds NaN for \"b\"");
    assertThatThrownBy(accumulator::moments).hasMessageContaining("at least 2 complete rows");
    accumulator.add(new double[] {3, 6});
    assertThat(accumulator.moments().covariance(0, 1)).isEqualTo(4, within(1e-14));
  }

  @Test
  void anAsymmetricMatrixIsRefused() {
    var matrix = new DenseDoubleMatrix2D(new double[][] {{1, 0.2}, {0.3, 1}});
    assertThatThrownBy(() -> Moments.ofCovariance(List.of("a", "b"), matrix))
        .hasMessageContaining("0.3 and 0.2");
  }
}
