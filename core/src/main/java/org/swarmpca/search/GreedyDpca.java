package org.swarmpca.search;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.swarmpca.internal.Seeds;

/** Greedy DPCA, the paper's Algorithm 1: an iteration offers each variable every component. */
final class GreedyDpca implements IterationStrategy {
  /** The paper's ε: a sweep that gains less ends the search. */
  private static final double TOLERANCE = 1e-12;

  private final Problem problem;
  private final FitEvaluator evaluator;

  GreedyDpca(Problem problem) {
    this.problem = problem;
    evaluator = new FitEvaluator(problem);
  }

  @Override
  public void advance(SwarmState flock, int iteration, Settings settings, BooleanSupplier stop) {
    SplittableRandom random = Seeds.stream(settings.seed(), iteration, 0);
    Position reached;
    if (flock.birds.isEmpty()) {
      reached = evaluator.evaluate(problem.randomAssignment(random), null);
    } else {
      Position before = flock.birds.remove(0).position;
      reached = before;
      int j = 0;
      for (; j < problem.variables() && !stop.getAsBoolean(); j++) {
        reached = problem.pins().holds(j) ? reached : bestHome(j, reached, random);
      }
      flock.converged = j == problem.variables() && before.fit - reached.fit < TOLERANCE;
    }
    flock.birds.add(new ParticleState(reached, new double[0]));
    flock.offer(reached);
  }

  private Position bestHome(int variable, Position from, SplittableRandom random) {
    Position chosen = from;
    for (int q = 0; q < problem.components(); q++) {
      if (q != from.assignment[variable]) {
        int[] assignment = from.assignment.clone();
        assignment[variable] = q;
        Partitions.fillBySplitting(assignment, problem.components(), random);
        Position tried = evaluator.evaluate(problem.pins().enforce(assignment), from);
        if (tried.beats(chosen)) {
          chosen = tried;
        }
      }
    }
    return chosen;
  }
}
