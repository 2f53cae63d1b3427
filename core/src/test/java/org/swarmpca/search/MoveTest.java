package org.swarmpca.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarmpca.model.Moments;
import org.swarmpca.search.Move.Stage;
import org.swarmpca.testing.TestData;

class MoveTest {
  private final Moments moments = TestData.moments(TestData.random(1, 40, 9));

  @ParameterizedTest
  @CsvSource({"CBPSO, 1e-14", "REFINED, 1e-4"})
  void theStagesFollowTheFormulaAndLeadToTheNewPosition(Method method, double squashError) {
    Settings settings = Settings.of(6).withMethod(method).withCognitive(2).withSocial(9);
    Search search = Search.start(moments, settings.withParticles(8));
    List<Particle> before = search.step().particles();
    assertThat(before.get(0).move()).isEmpty();
    int repairs = 0;
    for (int iteration = 1; iteration <= 5; iteration++) {
      Snapshot snapshot = search.step();
      for (int p = 0; p < 8; p++) {
        Particle particle = snapshot.particles().get(p);
        Move move = particle.move().orElseThrow();
        assertThat(move.start()).isEqualTo(before.get(p).assignment());
        assertThat(move.startFit()).isEqualTo(before.get(p).fit());
        assertFormula(move, snapshot.inertia().orElseThrow(), squashError);
        assertThat(move.landed()).containsOnly(0, 1, 2, 3, 4, 5);
        if (method == Method.CBPSO) {
          assertThat(move.landed()).isEqualTo(particle.assignment());
        }
        repairs += Arrays.equals(move.picked(), move.landed()) ? 0 : 1;
      }
      before = snapshot.particles();
    }
    assertThat(repairs).isPositive();
  }

  private static void assertFormula(Move move, double inertia, double squashError) {
    for (int cell = 0; cell < 9 * 6; cell++) {
      int j = cell / 6;
      int q = cell % 6;
      ToDoubleFunction<Stage> at = stage -> move.matrix(stage).get(j, q);
      double here = at.applyAsDouble(Stage.POSITION);
      double[] terms = {
        inertia * at.applyAsDouble(Stage.OLD_VELOCITY),
        move.cognitiveDraws()[q] * 2 * (at.applyAsDouble(Stage.OWN_BEST) - here),
        move.socialDraws()[q] * 9 * (at.applyAsDouble(Stage.ATTRACTOR) - here)
      };
      double sum = Arrays.stream(terms).sum();
      double velocity = at.applyAsDouble(Stage.VELOCITY);
      assertThat(at.applyAsDouble(Stage.INERTIA_TERM)).isCloseTo(terms[0], within(1e-14));
      assertThat(at.applyAsDouble(Stage.COGNITIVE_TERM)).isCloseTo(terms[1], within(1e-14));
      assertThat(at.applyAsDouble(Stage.SOCIAL_TERM)).isCloseTo(terms[2], within(1e-14));
      assertThat(at.applyAsDouble(Stage.SUM)).isCloseTo(sum, within(1e-14));
      assertThat(velocity).isCloseTo(Math.tanh(sum / 2), within(squashError));
      assertThat(at.applyAsDouble(Stage.TENTATIVE)).isCloseTo(here + velocity, within(1e-14));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCopyGoesOnAsTheOriginalDoes(Method method) {
    Search original = Search.start(TestData.sample("sonar"), Settings.of(8).withMethod(method));
    original.step();
    original.step();
    Search copy = original.copy();
    copy.copy().scatter();
    while (!original.finished()) {
      assertThat(fits(original.step())).isEqualTo(fits(copy.step()));
    }
    assertThat(copy.finished()).isTrue();
  }

  private static List<Double> fits(Snapshot snapshot) {
    return snapshot.particles().stream().map(Particle::fit).toList();
  }

  @Test
  void anInjectedPartitionBecomesTheBestIfItIsBetter() {
    Search search = Search.start(TestData.sample("bfi"), Settings.of(5).withMethod(Method.CBPSO));
    search.step();
    int[] scales = new int[25];
    Arrays.setAll(scales, j -> j / 5);

    search.inject(scales);

    Snapshot next = search.step();
    assertThat(next.best().fit()).isCloseTo(0.50507598, within(5e-9));
    assertThat(next.particles()).hasSize(50).anyMatch(each -> each.fit() == next.best().fit());
  }
}
