package org.swarmpca.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.Gram;
import org.swarmpca.internal.Seeds;
import org.swarmpca.model.BadInputException;

/** The constrained binary particle swarm: the paper's Algorithm 2. */
final class Swarm implements Strategy {
  // 400 MB of velocities.
  private static final long MOST_CELLS = 50_000_000;

  private final int variables;
  private final int components;
  private final Evaluator evaluator;
  private final List<Particle> particles = new ArrayList<>();
  private final List<Velocity> velocities = new ArrayList<>();
  private @Nullable Position best;

  Swarm(Gram gram, int components) {
    variables = gram.size();
    this.components = components;
    evaluator = new Evaluator(gram, components);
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
    keepFirst(settings.particles());
    for (int p = 0; p < settings.particles() && (p == 0 || !stop.getAsBoolean()); p++) {
      SplittableRandom random = Seeds.stream(settings.seed(), iteration, p);
      if (p < particles.size()) {
        move(p, settings, settings.inertia(iteration), random);
      } else {
        Position start = evaluator.evaluate(Partitions.random(variables, components, random), null);
        particles.add(new Particle(start, start));
        velocities.add(new Velocity(variables, components, random));
      }
      // As in the paper, the very next particle is already drawn to a new best.
      Position reached = particles.get(p).position;
      if (best == null || reached.beats(best)) {
        best = reached;
      }
    }
  }

  private void move(int index, Settings settings, double inertia, SplittableRandom random) {
    Particle particle = particles.get(index);
    Position here = particle.position;
    Velocity velocity = velocities.get(index);
    velocity.damp(inertia);
    velocity.pull(random.nextDouble() * settings.cognitive(), here, particle.best);
    velocity.pull(random.nextDouble() * settings.social(), here, best());
    velocity.squash();
    particles.set(index, particle.movedTo(evaluator.evaluate(velocity.land(here), here)));
  }

  private void keepFirst(int count) {
    if (count < particles.size()) {
      particles.subList(count, particles.size()).clear();
      velocities.subList(count, velocities.size()).clear();
    }
  }

  @Override
  public void scatter() {
    keepFirst(0);
  }

  @Override
  public boolean settled() {
    return false;
  }

  @Override
  public Position best() {
    return Objects.requireNonNull(best);
  }

  @Override
  public List<Particle> particles() {
    return particles;
  }
}
