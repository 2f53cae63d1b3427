package org.swarmpca;

import java.time.Duration;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Solution;

/** A finished analysis. Immutable. */
public final class Result {
  private final Settings settings;
  private final Solution solution;
  private final double pcaFit;
  private final Duration searchTime;

  Result(Settings settings, Solution solution, double pcaFit, Duration searchTime) {
    this.settings = settings;
    this.solution = solution;
    this.pcaFit = pcaFit;
    this.searchTime = searchTime;
  }

  /** The settings that reproduce this result. */
  public Settings settings() {
    return settings;
  }

  /** The best solution found. */
  public Solution solution() {
    return solution;
  }

  /** Ordinary PCA's fit with as many components: a lower bound on the solution's. */
  public double pcaFit() {
    return pcaFit;
  }

  /** The time spent searching, without reading the data. */
  public Duration searchTime() {
    return searchTime;
  }
}
