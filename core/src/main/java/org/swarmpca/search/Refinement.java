package org.swarmpca.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.swarmpca.internal.Gram;
import org.swarmpca.internal.Parallel;
import org.swarmpca.internal.Seeds;

/**
 * An iteration of the refined swarm. Every particle moves against the previous iteration's bests
 * with a random stream of its own, so the number of threads cannot change the outcome.
 */
final class Refinement {
  /** Positions this close to the best, in units of one variable's misfit, are solved exactly. */
  private static final double NEAR_MISS = 0.01;

  private final Gram gram;
  private final int components;
  private final Flock flock;
  private final Evaluator evaluator;
  private final Patience patience;
  private final Polish polish;
  private final List<Refiner> refiners = new ArrayList<>();
  private final Set<Long> polished = new HashSet<>();

  Refinement(Gram gram, int components, Flock flock, Evaluator evaluator, Patience patience) {
    this.patience = patience;
    this.gram = gram;
    this.components = components;
    this.flock = flock;
    this.evaluator = evaluator;
    polish = new Polish(gram, components, evaluator);
  }

  void advance(int iteration, Settings settings, BooleanSupplier stop) {
    if (patience.stale()) {
      flock.keepFirst(0);
      polished.clear();
    }
    int count = settings.particles();
    int threads = Math.min(settings.threads(), count);
    while (refiners.size() < threads) {
      refiners.add(new Refiner(gram, components));
    }
    List<Particle> before = List.copyOf(flock.particles);
    Set<Long> held = new HashSet<>();
    before.forEach(particle -> held.add(particle.best.fingerprint));
    Position[] reached = new Position[count];
    Velocity[] velocities = Arrays.copyOf(flock.velocities.toArray(Velocity[]::new), count);
    Parallel.forEach(
        count,
        threads,
        (p, worker) -> {
          if (p > 0 && stop.getAsBoolean()) {
            return;
          }
          SplittableRandom random = Seeds.stream(settings.seed(), iteration, p);
          if (p < before.size()) {
            steer(velocities[p], p, before, settings, iteration, random);
            reached[p] =
                refiners.get(worker).land(before.get(p).position, velocities[p], held, random);
          } else {
            reached[p] = refiners.get(worker).start(random);
            velocities[p] = new Velocity(gram.size(), components);
          }
        });
    boolean newBest = polishNearMisses(reached, stop);
    patience.note(newBest, settleIn(reached, velocities, held) / (double) count);
  }

  /** Puts the particles at their new positions, and returns how many replaced their own best. */
  private int settleIn(Position[] reached, Velocity[] velocities, Set<Long> held) {
    int known = flock.particles.size();
    int replaced = 0;
    for (int p = 0; p < reached.length; p++) {
      if (reached[p] == null) {
        continue;
      }
      if (p >= known) {
        flock.add(reached[p], velocities[p]);
      } else {
        // No two particles take the same best, or the swarm would collapse as the paper's does.
        Position own = flock.particles.get(p).best;
        boolean better = reached[p].beats(own) && held.add(reached[p].fingerprint);
        replaced += better ? 1 : 0;
        flock.particles.set(p, new Particle(reached[p], better ? reached[p] : own));
      }
    }
    return replaced;
  }

  /** The paper's velocity, but drawn to a random particle's best: news then spreads slowly. */
  private void steer(
      Velocity velocity,
      int index,
      List<Particle> swarm,
      Settings settings,
      int iteration,
      SplittableRandom random) {
    Particle particle = swarm.get(index);
    Position informant = swarm.get(random.nextInt(swarm.size())).best;
    velocity.damp(settings.inertia(iteration));
    velocity.pullMatched(settings.cognitive(), particle.position, particle.best, random);
    velocity.pullMatched(settings.social(), particle.position, informant, random);
    velocity.squashQuickly();
  }

  /** Finishes the most promising positions with exact moves, and says if one is a new best. */
  private boolean polishNearMisses(Position[] reached, BooleanSupplier stop) {
    var order = new ArrayList<Integer>();
    for (int p = 0; p < reached.length; p++) {
      if (reached[p] != null) {
        order.add(p);
      }
    }
    order.sort(Comparator.comparingDouble(p -> reached[p].fit));
    boolean newBest = false;
    for (int p : order) {
      if (flock.hasBest()
          && (reached[p].fit > flock.best().fit * (1 + NEAR_MISS / gram.size())
              || stop.getAsBoolean())) {
        break;
      }
      if (polished.add(reached[p].fingerprint)) {
        reached[p] = polish.run(reached[p].solved(evaluator), stop);
        polished.add(reached[p].fingerprint);
        newBest |= flock.offer(reached[p]);
      }
    }
    return newBest;
  }
}
