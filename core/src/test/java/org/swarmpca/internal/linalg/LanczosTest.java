package org.swarmpca.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.algo.DenseDoubleAlgebra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmpca.testing.TestData;

class LanczosTest {
  private static double solve(double[][] matrix, double[] vector) {
    Lanczos.patternless(vector, vector.length, 0);
    double value = new Lanczos().solve(matrix, vector.length, vector, Lanczos.FULL_PRECISION);
    Vectors.orient(vector, vector.length);
    return value;
  }

  @Test
  void anAnswerOrthogonalToAllOnes() {
    double[][] groups = {{1, 0.5, 0, 0}, {0.5, 1, 0, 0}, {0, 0, 1, -0.6}, {0, 0, -0.6, 1}};
    double[] vector = new double[4];
    assertThat(solve(groups, vector)).isCloseTo(1.6, within(1e-14));
    assertThat(vector)
        .containsExactly(new double[] {0, 0, Math.sqrt(0.5), -Math.sqrt(0.5)}, within(1e-13));
  }

  @ParameterizedTest
  @CsvSource({"5, 1e-3", "5, 1e-9", "40, 1e-5", "40, 1e-11", "40, 0", "150, 1e-7"})
  void nearlyEqualLeadingEigenvalues(int size, double gap) {
    DoubleMatrix2D rotation =
        DenseDoubleAlgebra.DEFAULT.svd(TestData.random(size, size, size)).getU();
    double[][] matrix = new double[size][size];
    for (int k = 0; k < size; k++) {
      double value = k == 0 ? 2 : (2 - gap) * (size - k) / (size - 1);
      double[] direction = rotation.viewColumn(k).toArray();
      for (int j = 0; j < size; j++) {
        Vectors.add(matrix[j], value * direction[j], direction, size);
      }
    }
    double[] vector = new double[size];

    assertThat(solve(matrix, vector)).isCloseTo(2, within(1e-12));
    for (int j = 0; j < size; j++) {
      assertThat(Vectors.dot(matrix[j], vector, size)).isCloseTo(2 * vector[j], within(1e-12));
    }
  }
}
