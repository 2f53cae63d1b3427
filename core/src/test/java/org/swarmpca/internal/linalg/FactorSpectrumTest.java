package org.swarmpca.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cern.colt.matrix.tdouble.algo.decomposition.DenseDoubleSingularValueDecomposition;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorSpectrumTest {
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 2, 2", "25, 25, 25", "90, 12, 12", "130, 130, 22"})
  void bothRoutesGiveTheSquaredSingularValues(int rows, int rank, int leading) {
    var random = new SplittableRandom(rows);
    double[][] factor = new double[rows][];
    var whole = new DenseDoubleMatrix2D(rows, rank);
    for (int j = 0; j < rows; j++) {
      factor[j] = random.doubles(Math.min(j + 1, rank), -1, 1).toArray();
      whole.viewRow(j).assign(Arrays.copyOf(factor[j], rank));
    }
    double[] singular =
        new DenseDoubleSingularValueDecomposition(whole, false, false).getSingularValues();
    double[] expected = Arrays.stream(singular, 0, leading).map(value -> value * value).toArray();

    assertThat(FactorSpectrum.byDecomposition(factor, leading))
        .containsExactly(expected, within(1e-9));
    assertThat(FactorSpectrum.byLanczos(factor, leading, random))
        .containsExactly(expected, within(1e-9));
  }
}
