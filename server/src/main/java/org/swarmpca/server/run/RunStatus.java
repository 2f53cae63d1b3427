package org.swarmpca.server.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;

/** What a run is doing, or why it has ended. */
public enum RunStatus {
  RUNNING,
  PAUSED,
  /** It ran all its iterations. */
  COMPLETED,
  SETTLED,
  STOPPED,
  FAILED;

  public boolean finished() {
    return this == COMPLETED || this == SETTLED || this == STOPPED;
  }

  /** Adds {@code state}, and for an ending its {@code reason} or {@code message}. */
  public ObjectNode describe(ObjectNode json) {
    String word = name().toLowerCase(Locale.ROOT);
    if (this == FAILED) {
      json.put("message", "The search broke down; the server's log says why. Start a new run.");
    }
    return finished() ? json.put("state", "finished").put("reason", word) : json.put("state", word);
  }
}
