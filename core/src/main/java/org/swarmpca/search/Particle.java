package org.swarmpca.search;

/** One candidate partition in a {@link Snapshot}. Immutable. */
public final class Particle {
  final Position position;
  final Position best;

  Particle(Position position, Position best) {
    this.position = position;
    this.best = best;
  }

  /** This particle after moving to {@code next}, remembering whichever place was better. */
  Particle movedTo(Position next) {
    return new Particle(next, next.beats(best) ? next : best);
  }

  /** This particle with both its positions at full precision. */
  Particle solved(Evaluator evaluator) {
    return new Particle(position, best.solved(evaluator)).movedTo(position.solved(evaluator));
  }

  /** Each variable's component, in the particle's own numbering. */
  public int[] assignment() {
    return position.assignment.clone();
  }

  /** Each variable's loading on its own component. */
  public double[] loadings() {
    return position.loadings.clone();
  }

  /** The fit where the particle is now. */
  public double fit() {
    return position.fit;
  }

  /** The best fit this particle remembers. */
  public double bestFit() {
    return best.fit;
  }
}
