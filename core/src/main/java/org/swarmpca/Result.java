package org.swarmpca;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swarmpca.analysis.Pca;
import org.swarmpca.analysis.Proof;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Solution;

/** A finished analysis. Immutable. */
public final class Result {
  private final Settings settings;
  private final Solution solution;
  private final Pca pca;
  private final Duration searchTime;
  private final @Nullable Proof proof;

  Result(
      Settings settings, Solution solution, Pca pca, Duration searchTime, @Nullable Proof proof) {
    this.proof = proof;
    this.settings = settings;
    this.solution = solution;
    this.pca = pca;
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
    return pca.fit();
  }

  /** Ordinary PCA with as many components. */
  public Pca pca() {
    return pca;
  }

  /** How the solution stands against the best possible, if the settings asked for a proof. */
  public Optional<Proof> proof() {
    return Optional.ofNullable(proof);
  }

  /** The time spent searching, without reading the data or proving the answer. */
  public Duration searchTime() {
    return searchTime;
  }
}
