package org.swarmpca.server.live;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;

/** What a run is doing, or why it has ended. */
enum State {
  RUNNING,
  PAUSED,
  /** It ran all its iterations. */
  COMPLETED,
  SETTLED,
  STOPPED,
  FAILED;

  boolean finished() {
    return this == COMPLETED || this == SETTLED || this == STOPPED;
  }

  /** Adds {@code state}, and for an ending its {@code reason} or {@code message}. */
  ObjectNode describe(ObjectNode json) {
    String word = name().toLowerCase(Locale.ROOT);
    if (this == FAILED) {
      json.put("message", "The search broke down; the server's log says why. Start a new run.");
    }
    return finished() ? json.put("state", "finished").put("reason", word) : json.put("state", word);
  }
}
