package org.swarmpca.server.engine;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.LabelMatching;
import org.swarmpca.search.Solution;

/**
 * A colour slot for each component of a best, which follows its variables when it is renumbered.
 */
final class ComponentColors {
  final int[] ofComponent;
  private final int[] ofVariable;

  private ComponentColors(int[] ofComponent, Solution best) {
    this.ofComponent = ofComponent;
    ofVariable = LabelMatching.relabel(best.assignment(), ofComponent);
  }

  static ComponentColors after(@Nullable ComponentColors before, Solution best) {
    return new ComponentColors(
        before == null
            ? IntStream.range(0, best.components()).toArray()
            : LabelMatching.match(best.assignment(), before.ofVariable, best.components()),
        best);
  }
}
