package org.swarmpca.search;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.Gram;
import org.swarmpca.internal.Seeds;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;

/**
 * A search that runs one iteration at a time and can be steered in between. It holds no thread, and
 * must be called by one thread at a time.
 *
 * <pre>{@code
 * Search search = Search.start(moments, Settings.of(5));
 * while (!search.finished()) {
 *   Snapshot snapshot = search.step();
 *   System.out.println(snapshot.iteration() + ": " + snapshot.best().fit());
 * }
 * }</pre>
 */
public final class Search {
  private final Gram gram;
  private final Strategy strategy;
  private Settings settings;
  private int iteration = -1;
  private @Nullable Solution best;

  private Search(Gram gram, Settings settings) {
    this.gram = gram;
    this.settings = settings;
    strategy =
        settings.method() == Method.DPCA
            ? new Greedy(gram, settings.components())
            : new Swarm(gram, settings.components());
  }

  /**
   * A search whose first {@link #step} is iteration 0. It is a single one with no time limit,
   * whatever the settings say.
   *
   * @throws BadInputException if the settings do not suit the data
   */
  public static Search start(Moments moments, Settings settings) {
    settings.check(moments.variables().size());
    return new Search(Gram.of(moments, settings.scaling()), settings);
  }

  /**
   * Runs every restart to its end and returns the best solution, or the best so far once the time
   * limit passes or {@code cancelled} says so. The first restart is the search that {@link #start}
   * gives.
   *
   * @param cancelled asked often, and from several threads
   */
  public static Solution run(Moments moments, Settings settings, BooleanSupplier cancelled) {
    long deadline = System.nanoTime() + (long) (settings.timeLimit() * 1e9);
    BooleanSupplier stop =
        settings.timeLimit() == 0
            ? cancelled
            : () -> System.nanoTime() - deadline > 0 || cancelled.getAsBoolean();
    Solution best = start(moments, settings).finish(stop);
    for (int restart = 1; restart < settings.restarts() && !stop.getAsBoolean(); restart++) {
      long seed = Seeds.derive(settings.seed(), -restart);
      Solution found = start(moments, settings.withSeed(seed)).finish(stop);
      if (found.fit() < best.fit()) {
        best = found;
      }
    }
    return best;
  }

  private Solution finish(BooleanSupplier stop) {
    Snapshot last;
    do {
      last = step(stop);
    } while (!finished() && !stop.getAsBoolean());
    return last.best();
  }

  /** Runs the next iteration. */
  public Snapshot step() {
    return step(() -> false);
  }

  /**
   * Runs the next iteration, cutting it short once {@code stop}, asked from any thread, says so.
   *
   * @throws IllegalStateException if the search has finished
   */
  public Snapshot step(BooleanSupplier stop) {
    if (finished()) {
      throw new IllegalStateException("The search has finished. Check finished() before a step.");
    }
    strategy.advance(++iteration, settings, stop);
    if (best == null || strategy.best().fit < best.fit()) {
      best = new Solution(gram, strategy.best());
    }
    return new Snapshot(gram, iteration, settings, best, strategy.particles());
  }

  /** Whether the iterations are used up or the search has converged. */
  public boolean finished() {
    return iteration >= settings.iterations() || strategy.settled(settings);
  }

  /** The settings the next iteration will use. */
  public Settings settings() {
    return settings;
  }

  /**
   * Replaces the settings from the next iteration on. More iterations extend a finished search.
   *
   * @throws BadInputException if they are invalid, or differ in components, method, scaling or seed
   */
  public void tune(Settings next) {
    if (next.components() != settings.components()
        || next.method() != settings.method()
        || next.scaling() != settings.scaling()
        || next.seed() != settings.seed()) {
      throw new BadInputException(
          "Components, method, scaling and seed are fixed for a search. Start a new one.");
    }
    next.check(gram.size());
    settings = next;
  }

  /** Makes the next iteration place every candidate afresh at random. The best is kept. */
  public void scatter() {
    strategy.scatter();
  }
}
