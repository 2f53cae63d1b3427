package org.swarmpca.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cern.colt.matrix.tdouble.DoubleFactory2D;
import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.jet.math.tdouble.DoubleFunctions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarmpca.model.Moments;
import org.swarmpca.model.Scaling;
import org.swarmpca.testing.Oracle;
import org.swarmpca.testing.TestData;

class EdgeCasesTest {
  private static Solution solve(DoubleMatrix2D data, int components, Method method) {
    Settings settings = Settings.of(components).withMethod(method).withRestarts(3);
    return Search.run(TestData.moments(data), settings, () -> false);
  }

  @ParameterizedTest
  @EnumSource
  void oneComponentIsTheFirstPrincipalComponent(Method method) {
    DoubleMatrix2D data = TestData.random(1, 30, 9);
    assertThat(solve(data, 1, method).fit())
        .isCloseTo(new Oracle(data, Scaling.STANDARDIZE).pcaFit(1), within(1e-12));
  }

  @ParameterizedTest
  @EnumSource
  void asManyComponentsAsVariablesIsTheIdentity(Method method) {
    Solution solution = solve(TestData.random(2, 30, 6), 6, method);
    assertThat(solution.fit()).isZero();
    assertThat(solution.assignment()).containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(solution.loadings()).containsOnly(1);
  }

  @ParameterizedTest
  @EnumSource
  void moreVariablesThanRows(Method method) {
    DoubleMatrix2D data = TestData.random(3, 5, 40);
    var oracle = new Oracle(data, Scaling.STANDARDIZE);
    Solution solution = solve(data, 3, method);
    assertThat(solution.fit()).isCloseTo(oracle.fit(solution.assignment()), within(1e-9));
    assertThat(solution.loadings())
        .containsExactly(oracle.ownLoadings(solution.assignment()), within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void duplicateAndNegatedColumnsJoinTheirOriginals(Method method) {
    DoubleMatrix2D data =
        TestData.random(4, 30, 2).viewSelection(null, new int[] {0, 1, 0, 1, 0}).copy();
    data.viewColumn(3).assign(DoubleFunctions.neg);

    Solution solution = solve(data, 2, method);

    double third = Math.sqrt(1.0 / 3);
    double half = Math.sqrt(0.5);
    assertThat(solution.fit()).isCloseTo(0, within(1e-12));
    assertThat(solution.assignment()).containsExactly(0, 1, 0, 1, 0);
    assertThat(solution.loadings())
        .containsExactly(new double[] {third, half, third, -half, third}, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource
  void uncorrelatedVariablesExplainOneEach(Method method) {
    Moments identity = Moments.ofCovariance(TestData.names(7), DoubleFactory2D.dense.identity(7));
    Solution solution = Search.run(identity, Settings.of(3).withMethod(method), () -> false);
    assertThat(solution.fit()).isCloseTo(4.0 / 7, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource
  void constantColumnsAreHarmlessWhenOnlyCentred(Method method) {
    DoubleMatrix2D data = TestData.random(5, 30, 6);
    data.viewPart(0, 2, 30, 4).assign(0.1);
    Settings settings = Settings.of(3).withMethod(method).withScaling(Scaling.CENTER);
    Solution solution = Search.run(TestData.moments(data), settings, () -> false);
    assertThat(solution.fit()).isCloseTo(0, within(1e-12));
    assertThat(solution.loadings()).doesNotContain(Double.NaN);
  }

  @ParameterizedTest
  @EnumSource
  void theUnitsDoNotMatter(Method method) {
    DoubleMatrix2D data = TestData.random(6, 30, 7);
    Settings settings = Settings.of(3).withMethod(method).withScaling(Scaling.CENTER);
    double fit = Search.run(TestData.moments(data), settings, () -> false).fit();
    for (double unit : new double[] {1e-120, 1e120}) {
      Moments scaled = TestData.moments(data.copy().assign(DoubleFunctions.mult(unit)));
      assertThat(Search.run(scaled, settings, () -> false).fit()).isCloseTo(fit, within(1e-12));
    }
  }
}
