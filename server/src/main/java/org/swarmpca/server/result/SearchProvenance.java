package org.swarmpca.server.result;

import org.jspecify.annotations.Nullable;

/**
 * How the search behind a result went, where that bears on repeating it.
 *
 * @param changes how many times it was steered on the way
 * @param leftAt the iteration it had reached, if that was not its end
 */
public record SearchProvenance(int changes, @Nullable Integer leftAt) {
  /** A search left alone until its end. */
  public static final SearchProvenance PLAIN = new SearchProvenance(0, null);

  /** For the methods paragraph; empty if there is nothing to say. */
  public String method() {
    String steered =
        changes == 0
            ? ""
            : "The search was steered as it ran (" + Text.count(changes, "change") + "). ";
    return (steered
            + (leftAt == null
                ? ""
                : "The result is the best at iteration " + leftAt + ", before the search's end."))
        .strip();
  }

  /** What a plain search from the command line would not repeat; empty if nothing. */
  public String caveat(boolean proved) {
    if (equals(PLAIN)) {
      return "";
    } else if (proved) {
      return "The command searches by another path than this run took, but its proof ends at the same fit.";
    } else if (changes > 0) {
      return "This run was steered, which a command cannot repeat. The command searches with the run's last settings and pins, so its answer may differ. To keep the run itself, export it under My runs.";
    }
    return "This run had reached iteration "
        + leftAt
        + ". The command takes the same search to its end, so it may find a better split.";
  }
}
