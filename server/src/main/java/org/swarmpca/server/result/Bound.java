package org.swarmpca.server.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Locale;
import org.swarmpca.analysis.Proof;
import org.swarmpca.server.protocol.Json;

/** What a proof established, which holds for any solution of the same problem. */
public record Bound(double lowerBound, Proof.Outcome outcome) {
  public static Bound of(Proof proof) {
    return new Bound(proof.lowerBound(), proof.outcome());
  }

  /** Whether a solution with this fit is proved optimal. */
  public boolean certifies(double fit) {
    return fit - lowerBound <= Proof.TOLERANCE;
  }

  /** As it bears on a solution with this fit. */
  public ObjectNode toJson(double fit) {
    return Json.object()
        .put("optimal", certifies(fit))
        .put("lowerBound", Math.min(fit, lowerBound))
        .put("gap", Math.max(0, fit - lowerBound))
        .put("tolerance", Proof.TOLERANCE)
        .put(
            "outcome",
            outcome == Proof.Outcome.TOO_LARGE
                ? "tooLarge"
                : outcome.name().toLowerCase(Locale.ROOT))
        .put("message", describe(fit));
  }

  /** One sentence for a person. */
  public String describe(double fit) {
    if (certifies(fit)) {
      String tolerance = BigDecimal.valueOf(Proof.TOLERANCE).stripTrailingZeros().toString();
      return "Proved optimal: no partition's fit is lower by more than "
          + tolerance.toLowerCase(Locale.ROOT)
          + ".";
    }
    String why =
        switch (outcome) {
          case RUNNING -> "The proof is under way";
          case OPTIMAL -> "Not optimal";
          case STOPPED -> "Not proved: the proof was stopped or ran out of time";
          case TOO_LARGE -> "Not proved: the problem is too large";
        };
    // Rounded down, so that the printed bound is a bound too.
    return String.format(
        Locale.ROOT,
        "%s. No partition has a fit below %.8f, which leaves a gap of %.2g.",
        why,
        Math.floor(lowerBound * 1e8) / 1e8,
        fit - lowerBound);
  }
}
