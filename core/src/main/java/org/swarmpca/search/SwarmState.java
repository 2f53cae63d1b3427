package org.swarmpca.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.LabelMatching;

/** All that a search remembers between iterations, whichever {@link IterationStrategy} moves it. */
final class SwarmState {
  final List<ParticleState> birds = new ArrayList<>();

  /** The fingerprints of partitions already polished. */
  final Set<Long> polished = new HashSet<>();

  final StagnationRule patience;
  boolean converged;
  private @Nullable Position best;

  SwarmState(StagnationRule patience) {
    this.patience = patience;
  }

  /** Cheap, since birds and positions are immutable. */
  SwarmState copy() {
    var copy = new SwarmState(patience.copy());
    copy.birds.addAll(birds);
    copy.polished.addAll(polished);
    copy.converged = converged;
    copy.best = best;
    return copy;
  }

  void keepFirst(int count) {
    if (count < birds.size()) {
      birds.subList(count, birds.size()).clear();
    }
  }

  /** Forgets having settled, after a change from outside. */
  void rouse() {
    patience.reset();
    converged = false;
  }

  /** Puts a solved position in place of the worst of at most {@code count} birds. */
  void welcome(Position position, int count) {
    keepFirst(count);
    if (birds.size() < count) {
      birds.add(ParticleState.atRest(position));
    } else {
      int worst = 0;
      for (int p = 1; p < count; p++) {
        worst = birds.get(worst).position.beats(birds.get(p).position) ? p : worst;
      }
      birds.set(worst, ParticleState.atRest(position));
    }
    offer(position);
  }

  /**
   * Brings the best and every bird into line with new pins. Those use the component numbers of the
   * best as last shown, so each bird is first renumbered to match; its memory and speed are lost.
   */
  void repin(Problem problem, int[] shown) {
    var evaluator = new FitEvaluator(problem);
    best = evaluator.evaluate(problem.pins().enforce(shown.clone()), null);
    polished.clear();
    birds.replaceAll(
        bird -> {
          int[] own = bird.position.assignment;
          int[] matched =
              LabelMatching.relabel(own, LabelMatching.match(own, shown, problem.components()));
          return ParticleState.atRest(evaluator.evaluate(problem.pins().enforce(matched), null));
        });
    birds.forEach(bird -> offer(bird.position));
  }

  /** Makes a solved position the best if it is better, and says whether it was. */
  boolean offer(Position position) {
    boolean better = best == null || position.beats(best);
    if (better) {
      best = position;
    }
    return better;
  }

  boolean hasBest() {
    return best != null;
  }

  Position best() {
    return Objects.requireNonNull(best);
  }
}
