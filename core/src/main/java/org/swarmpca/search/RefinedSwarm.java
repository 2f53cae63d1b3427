package org.swarmpca.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.swarmpca.internal.Parallel;
import org.swarmpca.internal.Seeds;

/**
 * The swarm while {@code refine} is on. Every particle moves against the previous iteration's bests
 * with a random stream of its own, so the number of threads cannot change the outcome.
 */
final class RefinedSwarm implements IterationStrategy {
  /** Positions this close to the best, in units of one variable's misfit, are solved exactly. */
  private static final double NEAR_MISS = 0.01;

  private final Problem problem;
  private final FitEvaluator evaluator;
  private final ExactLocalSearch polish;
  private final List<ParticleRefiner> refiners = new ArrayList<>();

  RefinedSwarm(Problem problem) {
    this.problem = problem;
    evaluator = new FitEvaluator(problem);
    polish = new ExactLocalSearch(problem);
  }

  @Override
  public void advance(SwarmState flock, int iteration, Settings settings, BooleanSupplier stop) {
    int count = settings.particles();
    flock.keepFirst(count);
    if (flock.patience.stale()) {
      flock.keepFirst(0);
      flock.polished.clear();
    }
    int threads = Math.min(Parallel.threads(settings.threads()), count);
    while (refiners.size() < threads) {
      refiners.add(new ParticleRefiner(problem));
    }
    Set<Long> held = new HashSet<>();
    flock.birds.forEach(bird -> held.add(bird.best.fingerprint));
    Position[] reached = new Position[count];
    VelocityUpdate[] flights = new VelocityUpdate[count];
    Parallel.forEach(
        count,
        threads,
        (p, worker) -> {
          if (p > 0 && stop.getAsBoolean()) {
            return;
          }
          SplittableRandom random = Seeds.stream(settings.seed(), iteration, p);
          if (p < flock.birds.size()) {
            flights[p] = fly(flock.birds, p, settings, iteration, random);
            reached[p] = refiners.get(worker).land(flights[p], held, random);
          } else {
            reached[p] = refiners.get(worker).start(random);
          }
        });
    boolean newBest = polishNearMisses(flock, reached, stop);
    flock.patience.note(newBest, settleIn(flock.birds, reached, flights, held) / (double) count);
  }

  /** The paper's velocity, but drawn to a random particle's best: news then spreads slowly. */
  private static VelocityUpdate fly(
      List<ParticleState> birds,
      int index,
      Settings settings,
      int iteration,
      SplittableRandom random) {
    ParticleState bird = birds.get(index);
    Position informant = birds.get(random.nextInt(birds.size())).best;
    AttractionTerm cognitive =
        AttractionTerm.matched(settings.cognitive(), bird.position, bird.best, random);
    AttractionTerm social =
        AttractionTerm.matched(settings.social(), bird.position, informant, random);
    return new VelocityUpdate(
        bird.position, bird.velocity, settings.inertia(iteration), cognitive, social, true);
  }

  /** Puts the birds at their new positions, and returns how many replaced their own best. */
  private static int settleIn(
      List<ParticleState> birds, Position[] reached, VelocityUpdate[] flights, Set<Long> held) {
    int replaced = 0;
    for (int p = 0; p < reached.length; p++) {
      if (flights[p] != null) {
        // No two take the same best, or the swarm would collapse as the paper's does.
        boolean better = reached[p].beats(birds.get(p).best) && held.add(reached[p].fingerprint);
        replaced += better ? 1 : 0;
        birds.set(p, birds.get(p).after(flights[p], reached[p], better));
      } else if (reached[p] != null) {
        birds.add(ParticleState.atRest(reached[p]));
      }
    }
    return replaced;
  }

  /** Finishes the most promising positions with exact moves, and says if one is a new best. */
  private boolean polishNearMisses(SwarmState flock, Position[] reached, BooleanSupplier stop) {
    // A best from the paper's rule or from outside has not been polished yet.
    boolean newBest = flock.hasBest() && flock.offer(polished(flock, flock.best(), stop));
    var order = new ArrayList<Integer>();
    for (int p = 0; p < reached.length; p++) {
      if (reached[p] != null) {
        order.add(p);
      }
    }
    order.sort(Comparator.comparingDouble(p -> reached[p].fit));
    double near = 1 + NEAR_MISS / problem.variables();
    for (int p : order) {
      if (flock.hasBest() && (reached[p].fit > flock.best().fit * near || stop.getAsBoolean())) {
        break;
      }
      reached[p] = polished(flock, reached[p], stop);
      newBest |= !reached[p].rough && flock.offer(reached[p]);
    }
    return newBest;
  }

  /** The position solved and polished, or as it is if that partition has been before. */
  private Position polished(SwarmState flock, Position position, BooleanSupplier stop) {
    if (!flock.polished.add(position.fingerprint)) {
      return position;
    }
    Position result = polish.run(position.solved(evaluator), stop);
    flock.polished.add(result.fingerprint);
    return result;
  }
}
