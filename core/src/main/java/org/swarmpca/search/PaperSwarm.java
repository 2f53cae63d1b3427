package org.swarmpca.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.swarmpca.internal.Seeds;

/** The constrained binary particle swarm: the paper's Algorithm 2, with nothing added. */
final class PaperSwarm implements IterationStrategy {
  private final Problem problem;
  private final FitEvaluator evaluator;

  PaperSwarm(Problem problem) {
    this.problem = problem;
    evaluator = new FitEvaluator(problem);
  }

  @Override
  public void advance(SwarmState flock, int iteration, Settings settings, BooleanSupplier stop) {
    flock.keepFirst(settings.particles());
    flock.patience.reset();
    for (int p = 0; p < settings.particles() && (p == 0 || !stop.getAsBoolean()); p++) {
      SplittableRandom random = Seeds.stream(settings.seed(), iteration, p);
      if (p < flock.birds.size()) {
        // Rough, and of either sign, if the refined rule made the last move.
        ParticleState bird = flock.birds.get(p).solved(evaluator);
        flock.birds.set(p, move(bird, flock.best(), settings, iteration, random));
      } else {
        flock.birds.add(hatch(random));
      }
      // As in the paper, the very next particle is already drawn to a new best.
      flock.offer(flock.birds.get(p).position);
    }
  }

  private ParticleState hatch(SplittableRandom random) {
    Position start = evaluator.evaluate(problem.randomAssignment(random), null);
    double[] velocity = new double[problem.variables() * problem.components()];
    Arrays.setAll(velocity, i -> 2 * random.nextDouble() - 1);
    return new ParticleState(start, velocity);
  }

  private ParticleState move(
      ParticleState bird,
      Position best,
      Settings settings,
      int iteration,
      SplittableRandom random) {
    Position here = bird.position;
    AttractionTerm cognitive = AttractionTerm.plain(settings.cognitive(), here, bird.best, random);
    AttractionTerm social = AttractionTerm.plain(settings.social(), here, best, random);
    var flight =
        new VelocityUpdate(
            here, bird.velocity, settings.inertia(iteration), cognitive, social, false);
    int[] landed = Partitions.nearest(flight.tentative(), problem.components());
    Position reached = evaluator.evaluate(problem.pins().enforce(landed), here);
    return bird.after(flight, reached, reached.beats(bird.best));
  }
}
