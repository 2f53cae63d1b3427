package org.swarmpca.search;

import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;

/** One particle's landing in the refined swarm. Serves one thread. */
final class ParticleRefiner {
  private static final int MOST_RESEEDS = 2;

  private final Problem problem;
  private final IncrementalPartition draft;
  private final BoundedLocalSearch descent;
  private final BoundedLocalSearch freeDescent;

  ParticleRefiner(Problem problem) {
    this.problem = problem;
    draft = new IncrementalPartition(problem.gram(), problem.components());
    descent = new BoundedLocalSearch(draft, problem.pins());
    freeDescent = new BoundedLocalSearch(draft, problem.unpinned().pins());
  }

  /** A random partition, descended. */
  Position start(SplittableRandom random) {
    descent.from(startingAssignment(random), new double[problem.variables()]);
    return draft.position();
  }

  private int[] startingAssignment(SplittableRandom random) {
    int[] assignment = problem.randomAssignment(random);
    Pins pins = problem.pins();
    if (pins.isEmpty() || random.nextBoolean()) {
      return assignment;
    }
    // Groups seldom form under the number their pins need, so half the starts are renumbered.
    freeDescent.from(assignment, new double[assignment.length]);
    return pins.enforce(pins.suit(draft.assignment));
  }

  /** Lands where the flight leads and descends, moving on from any partition already held. */
  Position land(VelocityUpdate flight, Set<Long> held, SplittableRandom random) {
    int components = problem.components();
    double[] tentative = flight.tentative();
    int[] landed = problem.pins().enforce(Partitions.nearest(tentative, components));
    double[] loadings = new double[landed.length];
    Arrays.setAll(loadings, j -> tentative[j * components + landed[j]]);
    descent.from(landed, loadings);
    for (int tries = 0; tries < MOST_RESEEDS && held.contains(fingerprint()); tries++) {
      descent.reseed(random);
    }
    return draft.position();
  }

  private long fingerprint() {
    return Partitions.fingerprint(draft.assignment, problem.components());
  }
}
