package org.swarmpca.search;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.Gram;
import org.swarmpca.internal.Seeds;

/** Greedy DPCA, the paper's Algorithm 1: an iteration offers each variable every component. */
final class Greedy implements Strategy {
  /** The paper's ε: a sweep that gains less ends the search. */
  private static final double TOLERANCE = 1e-12;

  private final int variables;
  private final int components;
  private final Evaluator evaluator;
  private @Nullable Position current;
  private @Nullable Position best;
  private boolean settled;

  Greedy(Gram gram, int components) {
    variables = gram.size();
    this.components = components;
    evaluator = new Evaluator(gram, components);
  }

  @Override
  public void advance(int iteration, Settings settings, BooleanSupplier stop) {
    SplittableRandom random = Seeds.stream(settings.seed(), iteration, 0);
    Position reached = current;
    if (reached == null) {
      reached = evaluator.evaluate(Partitions.random(variables, components, random), null);
    } else {
      double before = reached.fit;
      int j = 0;
      for (; j < variables && !stop.getAsBoolean(); j++) {
        reached = bestHome(j, reached, random);
      }
      settled = j == variables && before - reached.fit < TOLERANCE;
    }
    current = reached;
    if (best == null || reached.beats(best)) {
      best = reached;
    }
  }

  private Position bestHome(int variable, Position from, SplittableRandom random) {
    Position chosen = from;
    for (int q = 0; q < components; q++) {
      if (q != from.assignment[variable]) {
        int[] assignment = from.assignment.clone();
        assignment[variable] = q;
        Partitions.fillBySplitting(assignment, components, random);
        Position tried = evaluator.evaluate(assignment, from);
        if (tried.beats(chosen)) {
          chosen = tried;
        }
      }
    }
    return chosen;
  }

  @Override
  public void scatter() {
    current = null;
    settled = false;
  }

  @Override
  public boolean settled(Settings settings) {
    return settled;
  }

  @Override
  public Position best() {
    return Objects.requireNonNull(best);
  }

  @Override
  public List<Particle> particles() {
    return current == null ? List.of() : List.of(new Particle(current, current));
  }
}
