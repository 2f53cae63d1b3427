package org.swarmpca.internal;

import static org.swarmpca.internal.Parameter.Kind.INTEGER;
import static org.swarmpca.internal.Parameter.Kind.NUMBER;

import java.util.List;

/** The one definition of each numeric setting of a search. */
public final class Parameters {
  private Parameters() {}

  public static final Parameter PARTICLES =
      new Parameter(
          "particles",
          "Particles",
          INTEGER,
          1,
          2000,
          50,
          "How many candidate splits search at once.");
  public static final Parameter ITERATIONS =
      new Parameter(
          "iterations",
          "Iterations",
          INTEGER,
          1,
          20_000,
          60,
          "How many times each particle moves.");
  public static final Parameter MAX_INERTIA =
      new Parameter(
          "maxInertia",
          "Starting inertia",
          NUMBER,
          0,
          10,
          3,
          "How much speed a particle keeps at first. Above 2 the swarm explores.");
  public static final Parameter MIN_INERTIA =
      new Parameter(
          "minInertia",
          "Final inertia",
          NUMBER,
          0,
          10,
          0.5,
          "How much speed a particle keeps at the end. Below 2 the swarm settles.");
  public static final Parameter COGNITIVE =
      new Parameter(
          "cognitive",
          "Cognitive weight",
          NUMBER,
          0,
          10,
          1.5,
          "The pull towards the best split a particle has found itself.");
  public static final Parameter SOCIAL =
      new Parameter(
          "social",
          "Social weight",
          NUMBER,
          0,
          10,
          1.5,
          "The pull towards the best split any particle has found.");
  public static final Parameter RESTARTS =
      new Parameter(
          "restarts",
          "Restarts",
          INTEGER,
          1,
          100_000,
          1,
          "How many independent searches to run, keeping the best.");

  /** Those that may change between iterations. */
  public static final List<Parameter> LIVE =
      List.of(PARTICLES, ITERATIONS, MAX_INERTIA, MIN_INERTIA, COGNITIVE, SOCIAL);
}
