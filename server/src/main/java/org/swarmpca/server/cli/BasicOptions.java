package org.swarmpca.server.cli;

import org.swarmpca.model.Scaling;
import org.swarmpca.search.Settings;
import picocli.CommandLine.Option;

/** The flags that every analysis takes. */
final class BasicOptions {
  private static final Settings DEFAULTS = Settings.of(1);

  @Option(
      names = "--scale",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Scaling scaling = DEFAULTS.scaling();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same result (default: ${DEFAULT-VALUE}).")
  private long seed = DEFAULTS.seed();

  /** Settings for one component. */
  Settings settings() {
    return DEFAULTS.withScaling(scaling).withSeed(seed);
  }
}
