package org.swarmpca.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LabelMatchingTest {
  @Test
  void undoesARelabellingDespiteAMovedVariable() {
    int[] from = {2, 2, 2, 0, 0, 1, 1, 2};
    int[] to = {0, 0, 0, 1, 1, 2, 2, 2};
    assertThat(LabelMatching.match(from, to, 3)).containsExactly(1, 2, 0);
  }

  @Test
  void aComponentWithNoPartnerLeftTakesTheFreeLabel() {
    int[] from = {0, 0, 1, 2, 2, 2};
    int[] to = {0, 0, 0, 1, 2, 2};
    assertThat(LabelMatching.match(from, to, 3)).containsExactly(0, 1, 2);
  }
}
