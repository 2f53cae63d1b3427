package org.swarmpca.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cern.colt.matrix.tdouble.DoubleMatrix2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.swarmpca.internal.linalg.Gram;
import org.swarmpca.model.Moments;
import org.swarmpca.model.Scaling;
import org.swarmpca.search.Method;
import org.swarmpca.search.Search;
import org.swarmpca.search.Settings;
import org.swarmpca.testing.BruteForce;
import org.swarmpca.testing.Oracle;
import org.swarmpca.testing.TestData;

/**
 * Both algorithms against brute force, each starting from a random and so usually poor partition.
 */
class AlgorithmsTest {
  private static final int J = 9;

  enum Shape {
    FACTORS,
    NOISE,
    DUPLICATES,
    /** Five rows of 0 and 1, so that many partitions fit equally. */
    TIES
  }

  private static final class Case {
    final Moments moments;
    final Settings settings;
    final BruteForce exact;
    final double optimum;

    Case(long seed, Shape shape, Scaling scaling, int components, boolean pinned) {
      var random = new SplittableRandom(seed);
      DoubleMatrix2D data =
          TestData.random(seed, shape == Shape.TIES ? 5 : 6 + random.nextInt(30), J);
      switch (shape) {
        case NOISE -> data.assign(cell -> random.nextGaussian());
        case DUPLICATES ->
            data.viewPart(0, 0, data.rows(), 3).assign(data.viewPart(0, 4, data.rows(), 3));
        case TIES -> {
          data.assign(cell -> random.nextInt(2));
          data.viewRow(0).assign(0);
          data.viewRow(1).assign(1);
        }
        case FACTORS -> {}
      }
      Map<Integer, Integer> pins = pinned ? TestData.pins(seed, J, components) : Map.of();
      moments = TestData.moments(data);
      settings = Settings.of(components).withScaling(scaling).withPins(pins).withSeed(seed);
      exact = new BruteForce(new Oracle(data, scaling));
      optimum = exact.bestFit(components, pins);
    }

    /** Checks every bound it reports, and that it certifies nothing but the optimum. */
    ProofState state(BooleanSupplier stop) {
      int[] start =
          Search.start(moments, settings.withMethod(Method.DPCA)).step().best().assignment();
      Gram gram = Gram.of(moments, settings.scaling());
      return new ProofState(
          gram, settings.components(), settings.pins(), start, J, stop, this::assertSound);
    }

    void assertSound(ProofState state) {
      assertThat(state.lowerBound()).isLessThanOrEqualTo(optimum + 1e-13);
      if (state.closed()) {
        assertThat(exact.fit(state.assignment())).isCloseTo(optimum, within(1e-9));
      }
    }

    void assertProvedBy(Consumer<ProofState> algorithm) {
      ProofState state = state(() -> false);
      assertThat(state.run(algorithm)).isTrue();
      assertThat(state.closed()).isTrue();
      assertSound(state);
      assertThat(state.best()).hasSize(settings.components()).allMatch(state::admits);
    }
  }

  @Property(seed = "1", tries = 150)
  void dynamicProgrammingAgreesWithBruteForce(
      @ForAll long seed,
      @ForAll Shape shape,
      @ForAll Scaling scaling,
      @ForAll @IntRange(min = 1, max = 8) int components,
      @ForAll boolean pinned) {
    new Case(seed, shape, scaling, components, pinned).assertProvedBy(SubsetProgramme::prove);
  }

  @Property(seed = "2", tries = 400)
  void columnGenerationAgreesWithBruteForce(
      @ForAll long seed,
      @ForAll Shape shape,
      @ForAll Scaling scaling,
      @ForAll @IntRange(min = 1, max = 8) int components,
      @ForAll boolean pinned) {
    new Case(seed, shape, scaling, components, pinned).assertProvedBy(ColumnGeneration::prove);
  }

  @Property(seed = "5", tries = 200)
  void theRelaxationNeverPassesTheOptimumAndLeavesItProvable(
      @ForAll long seed,
      @ForAll Shape shape,
      @ForAll Scaling scaling,
      @ForAll @IntRange(min = 1, max = 8) int components,
      @ForAll boolean pinned) {
    Consumer<ProofState> relaxation = Relaxation::narrow;
    new Case(seed, shape, scaling, components, pinned)
        .assertProvedBy(relaxation.andThen(ColumnGeneration::prove));
  }

  @Property(seed = "3", tries = 100)
  void aProofStoppedEarlyStillHasAValidBound(
      @ForAll long seed,
      @ForAll Shape shape,
      @ForAll boolean small,
      @ForAll @IntRange(max = 400) int checks) {
    var given = new Case(seed, shape, Scaling.STANDARDIZE, 3, false);
    var left = new AtomicInteger(checks);
    ProofState state = given.state(() -> left.getAndDecrement() <= 0);
    state.run(small ? SubsetProgramme::prove : ColumnGeneration::prove);
    given.assertSound(state);
  }

  @Property(seed = "4", tries = 150)
  void exactPricingMissesNoSetAtAnyPrices(
      @ForAll long seed, @ForAll Shape shape, @ForAll Scaling scaling, @ForAll boolean pinned) {
    ProofState state = new Case(seed, shape, scaling, 3, pinned).state(() -> false);
    var random = new SplittableRandom(seed + 1);
    double[] each = new double[J];
    Arrays.setAll(each, j -> random.nextDouble(state.pinned.get(j) ? -0.5 : 0, 0.9));
    var prices = new Prices(each);
    double level = random.nextDouble(-0.2, 1.5);
    var expected = new ArrayList<BitSet>();
    for (long set = 1; set < 1 << J; set++) {
      BitSet members = BitSet.valueOf(new long[] {set});
      if (state.admits(members) && state.blocks.value(members) - prices.cost(members) > level) {
        expected.add(members);
      }
    }
    assertThat(
            ExactPricing.run(state, prices, level, 1000).found.stream()
                .map(ExactPricing.PricedSet::members))
        .containsExactlyInAnyOrderElementsOf(expected);
  }
}
