package org.swarmpca.search;

import org.jspecify.annotations.Nullable;

/** A particle as the search holds it; {@link Particle} is what callers see. Immutable. */
final class Bird {
  final Position position;
  final Position best;
  final double[] velocity;
  final @Nullable Flight flight;

  private Bird(Position position, Position best, double[] velocity, @Nullable Flight flight) {
    this.position = position;
    this.best = best;
    this.velocity = velocity;
    this.flight = flight;
  }

  /** Newly placed, with no past. */
  Bird(Position position, double[] velocity) {
    this(position, position, velocity, null);
  }

  static Bird atRest(Position position) {
    return new Bird(position, new double[position.assignment.length * position.eigenvalues.length]);
  }

  /** After a flight, remembering the place it reached if that is its {@code newBest}. */
  Bird after(Flight last, Position reached, boolean newBest) {
    return new Bird(reached, newBest ? reached : best, last.velocity, last);
  }

  Bird solved(Evaluator evaluator) {
    return new Bird(position.solved(evaluator), best.solved(evaluator), velocity, flight);
  }
}
