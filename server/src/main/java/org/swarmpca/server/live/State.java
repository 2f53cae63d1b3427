package org.swarmpca.server.live;

import java.util.Locale;

/** What a run is doing. */
enum State {
  RUNNING,
  PAUSED,
  FINISHED,
  FAILED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
