package org.swarmpca.search;

import java.util.Set;
import java.util.SplittableRandom;
import org.swarmpca.internal.Gram;

/** One particle's move in the refined swarm. Serves one thread. */
final class Refiner {
  private static final int MOST_RESEEDS = 2;

  private final int components;
  private final Draft draft;
  private final Descent descent;

  Refiner(Gram gram, int components) {
    this.components = components;
    draft = new Draft(gram, components);
    descent = new Descent(draft);
  }

  /** A random partition, descended. */
  Position start(SplittableRandom random) {
    int variables = draft.assignment.length;
    descent.from(Partitions.random(variables, components, random), new double[variables]);
    return draft.position();
  }

  /** Lands where the velocity leads and descends, moving on from any partition already held. */
  Position land(Position from, Velocity velocity, Set<Long> held, SplittableRandom random) {
    int[] assignment = velocity.land(from);
    descent.from(assignment, velocity.tentativeLoadings(from, assignment));
    for (int tries = 0; tries < MOST_RESEEDS && held.contains(fingerprint()); tries++) {
      descent.reseed(random);
    }
    return draft.position();
  }

  private long fingerprint() {
    return Partitions.fingerprint(draft.assignment, components);
  }
}
