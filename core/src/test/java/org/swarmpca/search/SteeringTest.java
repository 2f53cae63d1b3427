package org.swarmpca.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;
import org.swarmpca.model.Scaling;
import org.swarmpca.testing.TestData;

class SteeringTest {
  private final Moments moments = TestData.moments(TestData.random(1, 50, 12));
  private final Settings settings = Settings.of(3).withMethod(Method.CBPSO);

  @Test
  void theSwarmGrowsAndShrinksBetweenIterations() {
    Search search = Search.start(moments, settings);
    double fit = search.step().best().fit();
    for (int count : new int[] {80, 1, 7}) {
      search.tune(settings.withParticles(count));
      Snapshot snapshot = search.step();
      assertThat(snapshot.particles()).hasSize(count);
      assertThat(snapshot.best().fit()).isLessThanOrEqualTo(fit);
    }
  }

  @Test
  void moreIterationsExtendAFinishedSearch() {
    Search search = Search.start(moments, settings.withIterations(1));
    search.step();
    search.step();
    assertThatThrownBy(search::step).isInstanceOf(IllegalStateException.class);

    search.tune(settings.withIterations(2));

    Snapshot extra = search.step();
    assertThat(extra.iteration()).isEqualTo(2);
    assertThat(extra.inertia().orElseThrow()).isCloseTo(1.75, within(1e-12));
  }

  @Test
  void scatterClearsEachParticlesMemory() {
    Search search = Search.start(moments, settings);
    for (int i = 0; i < 10; i++) {
      search.step();
    }
    search.scatter();
    assertThat(search.step().particles()).allMatch(each -> each.bestFit() == each.fit());
  }

  @ParameterizedTest
  @EnumSource
  void aSearchToldToStopStillGivesAFeasibleAnswer(Method method) {
    Solution solution = Search.run(moments, settings.withMethod(method), () -> true);
    assertThat(solution.assignment()).containsOnly(0, 1, 2);
    assertThat(solution.fit())
        .isEqualTo(Solution.of(moments, Scaling.STANDARDIZE, solution.assignment()).fit());
  }

  @Test
  void aRefusedTuneChangesNothing() {
    Search search = Search.start(moments, settings);
    assertThatThrownBy(() -> search.tune(settings.withSeed(2))).hasMessageContaining("fixed");
    assertThatThrownBy(() -> search.tune(settings.withMinInertia(4)))
        .hasMessageContaining("minInertia (4) is above maxInertia (3)");
    assertThat(search.settings()).isSameAs(settings);
  }

  @ParameterizedTest
  @CsvSource({
    "particles, 0, 'particles must be a whole number from 1 to 2000, not 0.'",
    "particles, 2.5, not 2.5",
    "social, NaN, 'social must be a number from 0 to 10, not NaN.'",
    "speed, 1, 'Unknown setting \"speed\". Use one of: particles,'"
  })
  void aBadSettingIsNamed(String name, double value, String message) {
    assertThatThrownBy(() -> settings.with(name, value))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aPartitionWithAGapIsRefused() {
    int[] gap = new int[12];
    gap[3] = 2;
    assertThatThrownBy(() -> Solution.of(moments, Scaling.CENTER, gap))
        .hasMessageContaining("none left empty");
  }
}
