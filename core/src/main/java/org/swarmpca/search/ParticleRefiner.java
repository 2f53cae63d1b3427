package org.swarmpca.search;

import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;

/** Turns a particle's move into a local optimum, for the refined swarm. Serves one thread. */
final class ParticleRefiner {
  private static final int MOST_RESEEDS = 2;

  private final Problem problem;
  private final IncrementalPartition partition;
  private final BoundedLocalSearch localSearch;
  private final BoundedLocalSearch unpinnedSearch;

  ParticleRefiner(Problem problem) {
    this.problem = problem;
    partition = new IncrementalPartition(problem.gram(), problem.components());
    localSearch = new BoundedLocalSearch(partition, problem.pins());
    unpinnedSearch = new BoundedLocalSearch(partition, problem.unpinned().pins());
  }

  /** A random partition, improved by local search. */
  Position start(SplittableRandom random) {
    localSearch.searchFrom(startingAssignment(random), new double[problem.variables()]);
    return partition.position();
  }

  private int[] startingAssignment(SplittableRandom random) {
    int[] assignment = problem.randomAssignment(random);
    Pins pins = problem.pins();
    if (pins.isEmpty() || random.nextBoolean()) {
      return assignment;
    }
    // Groups seldom form under the number their pins need, so half the starts are renumbered.
    unpinnedSearch.searchFrom(assignment, new double[assignment.length]);
    return pins.enforce(pins.relabelToMatch(partition.assignment));
  }

  /** Searches from where the update leads, re-seeding if the result is a partition already held. */
  Position move(VelocityUpdate update, Set<Long> held, SplittableRandom random) {
    int components = problem.components();
    double[] tentative = update.tentative();
    int[] landed = problem.pins().enforce(Partitions.nearest(tentative, components));
    double[] loadings = new double[landed.length];
    Arrays.setAll(loadings, j -> tentative[j * components + landed[j]]);
    localSearch.searchFrom(landed, loadings);
    for (int tries = 0; tries < MOST_RESEEDS && held.contains(fingerprint()); tries++) {
      localSearch.reseed(random);
    }
    return partition.position();
  }

  private long fingerprint() {
    return Partitions.fingerprint(partition.assignment, problem.components());
  }
}
