package org.swarmpca.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.swarmpca.internal.Gram;
import org.swarmpca.internal.Seeds;
import org.swarmpca.model.BadInputException;

/** The particle swarm: the paper's Algorithm 2, or while {@code refine} is on, its refinement. */
final class Swarm implements Strategy {
  // 400 MB of velocities.
  private static final long MOST_CELLS = 50_000_000;

  private final int variables;
  private final int components;
  private final Evaluator evaluator;
  private final Flock flock = new Flock();
  private final Refinement refinement;
  private final Patience patience;

  Swarm(Gram gram, int components) {
    variables = gram.size();
    this.components = components;
    evaluator = new Evaluator(gram, components);
    patience = new Patience(variables, components);
    refinement = new Refinement(gram, components, flock, evaluator, patience);
  }

  static void checkSize(int particles, int variables, int components) {
    long most = MOST_CELLS / ((long) variables * components);
    if (particles > most) {
      throw new BadInputException(
          ("A swarm of %s particles on %s variables and %s components needs too much memory."
                  + " Use at most %s particles, or fewer components.")
              .formatted(particles, variables, components, most));
    }
  }

  @Override
  public void advance(int iteration, Settings settings, BooleanSupplier stop) {
    flock.keepFirst(settings.particles());
    if (settings.refine()) {
      refinement.advance(iteration, settings, stop);
    } else {
      patience.reset();
      advanceAsPublished(iteration, settings, stop);
    }
  }

  private void advanceAsPublished(int iteration, Settings settings, BooleanSupplier stop) {
    for (int p = 0; p < settings.particles() && (p == 0 || !stop.getAsBoolean()); p++) {
      SplittableRandom random = Seeds.stream(settings.seed(), iteration, p);
      if (p < flock.particles.size()) {
        move(p, settings, settings.inertia(iteration), random);
      } else {
        Position start = evaluator.evaluate(Partitions.random(variables, components, random), null);
        flock.add(start, new Velocity(variables, components, random));
      }
      // As in the paper, the very next particle is already drawn to a new best.
      flock.offer(flock.particles.get(p).position);
    }
  }

  private void move(int index, Settings settings, double inertia, SplittableRandom random) {
    // Rough, and of either sign, if the refined rule made the last move.
    Particle particle = flock.particles.get(index).solved(evaluator);
    Position here = particle.position;
    Velocity velocity = flock.velocities.get(index);
    velocity.damp(inertia);
    velocity.pull(random.nextDouble() * settings.cognitive(), here, particle.best);
    velocity.pull(random.nextDouble() * settings.social(), here, best());
    velocity.squash();
    flock.particles.set(index, particle.movedTo(evaluator.evaluate(velocity.land(here), here)));
  }

  @Override
  public void scatter() {
    flock.keepFirst(0);
    patience.reset();
  }

  @Override
  public boolean settled(Settings settings) {
    return settings.refine() && settings.settle() && patience.exhausted();
  }

  @Override
  public Position best() {
    return flock.best();
  }

  @Override
  public List<Particle> particles() {
    return flock.particles;
  }
}
