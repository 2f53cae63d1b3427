package org.swarmpca.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of a swarm, whichever rule moves it: particles, their velocities and the best. */
final class Flock {
  final List<Particle> particles = new ArrayList<>();
  final List<Velocity> velocities = new ArrayList<>();
  private @Nullable Position best;

  void add(Position start, Velocity velocity) {
    particles.add(new Particle(start, start));
    velocities.add(velocity);
  }

  void keepFirst(int count) {
    if (count < particles.size()) {
      particles.subList(count, particles.size()).clear();
      velocities.subList(count, velocities.size()).clear();
    }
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
