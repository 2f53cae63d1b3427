package org.swarmpca.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.swarmpca.model.Scaling;
import org.swarmpca.testing.Oracle;

class GeneratorTest {
  private static final int[] SIZES = {4, 3, 1};

  @Test
  void withoutNoiseItIsOrthonormalFactorsOfRankQ() {
    var oracle = new Oracle(Generator.of(SIZES, 0, 1).nextRows(20_000), Scaling.CENTER);
    assertThat(oracle.pcaFit(3)).isCloseTo(0, within(1e-12));
    assertThat(oracle.pcaFit(2)).isCloseTo(1.0 / 3, within(0.02));
  }

  @Test
  void noiseHasTheStatedSpread() {
    var oracle = new Oracle(Generator.of(SIZES, 0.5, 1).nextRows(20_000), Scaling.CENTER);
    assertThat(oracle.pcaFit(3)).isCloseTo(5 * 0.25 / (3 + 8 * 0.25), within(0.01));
  }

  @Test
  void theSeedDecidesTheRows() {
    assertThat(Generator.of(SIZES, 1, 7).nextRow())
        .isEqualTo(Generator.of(SIZES, 1, 7).nextRow())
        .isNotEqualTo(Generator.of(SIZES, 1, 8).nextRow());
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatThrownBy(() -> Generator.of(new int[] {2, 0}, 0, 1)).hasMessageContaining("size");
    assertThatThrownBy(() -> Generator.of(SIZES, -1, 1)).hasMessageContaining("not -1");
  }
}
