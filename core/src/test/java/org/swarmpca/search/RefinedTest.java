package org.swarmpca.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.algo.decomposition.DenseDoubleEigenvalueDecomposition;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.swarmpca.internal.linalg.Gram;
import org.swarmpca.model.Moments;
import org.swarmpca.model.Scaling;
import org.swarmpca.testing.BruteForce;
import org.swarmpca.testing.Oracle;
import org.swarmpca.testing.TestData;

class RefinedTest {
  private static Settings refined(int components) {
    return Settings.of(components).withMethod(Method.REFINED);
  }

  /** Every other table is pure noise, which has the most local optima. */
  private static DoubleMatrix2D table(long seed, int columns) {
    var random = new SplittableRandom(seed);
    DoubleMatrix2D data = TestData.random(seed, 5 + random.nextInt(60), columns);
    return random.nextBoolean() ? data : data.assign(cell -> random.nextGaussian());
  }

  @Property(seed = "1", tries = 150)
  void agreesWithBruteForce(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 6) int components,
      @ForAll Scaling scaling) {
    DoubleMatrix2D data = table(seed, 9);
    Settings settings = refined(components).withScaling(scaling).withSeed(seed);
    assertThat(Search.run(TestData.moments(data), settings, () -> false).fit())
        .isCloseTo(new BruteForce(new Oracle(data, scaling)).bestFit(components), within(1e-10));
  }

  @Property(seed = "2", tries = 40)
  void noSingleMoveImprovesEvenAHastySearch(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 9) int components,
      @ForAll Scaling scaling) {
    DoubleMatrix2D data = table(seed, 30);
    Settings hasty = refined(components).withScaling(scaling).withParticles(1).withIterations(1);
    Solution found = Search.run(TestData.moments(data), hasty, () -> false);
    assertNoMoveImproves(found.assignment(), components, new BruteForce(new Oracle(data, scaling)));
  }

  @Property(seed = "31", tries = 40)
  void theBoundOnALossNeverExceedsTheLoss(@ForAll long seed, @ForAll Scaling scaling) {
    DoubleMatrix2D data = table(seed, 20);
    Gram gram = Gram.of(TestData.moments(data), scaling);
    Problem problem = Problem.of(gram, 2, Map.of());
    int[] assignment = Partitions.random(20, 2, new SplittableRandom(seed));
    Position here = new FitEvaluator(problem).evaluate(assignment, null);
    int[][] members = Partitions.members(assignment, 2);
    for (int j = 0; j < 20; j++) {
      int left = j;
      int[] own = members[assignment[j]];
      if (own.length > 1) {
        double[] whole = risingEigenvalues(gram, own);
        double[] rest =
            risingEigenvalues(gram, Arrays.stream(own).filter(k -> k != left).toArray());
        assertThat(new ExactLocalSearch(problem).leastLoss(j, here, own, whole[own.length - 2]))
            .isLessThanOrEqualTo(whole[own.length - 1] - rest[own.length - 2] + 1e-12);
      }
    }
  }

  private static double[] risingEigenvalues(Gram gram, int[] members) {
    var block = new DenseDoubleMatrix2D(gram.cells()).viewSelection(members, members).copy();
    return new DenseDoubleEigenvalueDecomposition(block).getRealEigenvalues().toArray();
  }

  @Property(seed = "3", tries = 40)
  void theExactLocalSearchAloneLeavesNoImprovingMove(@ForAll long seed, @ForAll Scaling scaling) {
    DoubleMatrix2D data = table(seed, 20);
    Gram gram = Gram.of(TestData.moments(data), scaling);
    Problem problem = Problem.of(gram, 4, Map.of());
    var evaluator = new FitEvaluator(problem);
    Position start = evaluator.evaluate(Partitions.random(20, 4, new SplittableRandom(seed)), null);
    Position end = new ExactLocalSearch(problem).run(start, () -> false);
    assertNoMoveImproves(end.assignment, 4, new BruteForce(new Oracle(data, scaling)));
  }

  private static void assertNoMoveImproves(int[] assignment, int components, BruteForce exact) {
    double fit = exact.fit(assignment);
    for (int j = 0; j < assignment.length; j++) {
      for (int q = 0; q < components; q++) {
        int[] moved = assignment.clone();
        moved[j] = q;
        assertThat(exact.fit(moved)).isGreaterThan(fit - 1e-11);
      }
    }
  }

  @Property(seed = "4", tries = 8)
  void theNumberOfThreadsChangesNothing(@ForAll long seed) {
    Moments moments = TestData.moments(table(seed, 50));
    Settings settings = refined(7).withSeed(seed).withParticles(20);
    List<String> alone = trace(moments, settings.withThreads(1));
    assertThat(trace(moments, settings.withThreads(2))).isEqualTo(alone);
    assertThat(trace(moments, settings.withThreads(7))).isEqualTo(alone);
  }

  private static List<String> trace(Moments moments, Settings settings) {
    var trace = new ArrayList<String>();
    Search search = Search.start(moments, settings);
    while (!search.finished()) {
      Snapshot snapshot = search.step();
      trace.add(Arrays.toString(snapshot.best().loadings()));
      snapshot.particles().forEach(each -> trace.add(Arrays.toString(each.assignment())));
    }
    return trace;
  }

  @Example
  void refineRescuesThePapersSwarmAfterItHasCollapsed() {
    Settings papers = Settings.of(5).withMethod(Method.CBPSO);
    Search search = Search.start(TestData.sample("bfi"), papers);
    assertThat(finish(search).best().fit()).isGreaterThan(0.51);

    search.tune(papers.withRefine(true).withIterations(65));
    assertThat(finish(search).best().fit()).isCloseTo(0.50507598, within(5e-9));

    search.tune(papers.withIterations(70));
    assertThat(finish(search).best().fit()).isCloseTo(0.50507598, within(5e-9));
  }

  @Example
  void itSettlesByItselfUnlessGivenANumberOfIterations() {
    Moments bfi = TestData.sample("bfi");
    assertThat(finish(Search.start(bfi, refined(5))).iteration()).isLessThan(30);
    assertThat(finish(Search.start(bfi, refined(5).withIterations(40))).iteration()).isEqualTo(40);
  }

  @Example
  void theTimeLimitEndsASearchThatWouldTakeHours() {
    Settings endless = refined(8).withIterations(20_000).withRestarts(100_000);
    Solution found = Search.run(TestData.sample("sonar"), endless.withTimeLimit(0.05), () -> false);
    assertThat(found.assignment()).containsOnly(0, 1, 2, 3, 4, 5, 6, 7);
  }

  private static Snapshot finish(Search search) {
    Snapshot last = search.step();
    while (!search.finished()) {
      last = search.step();
    }
    return last;
  }
}
