package org.swarmpca.server.run;

import org.jspecify.annotations.Nullable;

/** What a run's search is doing. There is one of these, so never two steps or two timers. */
sealed interface Work {
  /** Nothing is under way. A run opened from the store has no search yet. */
  record Idle() implements Work {}

  record Replaying(long token) implements Work {}

  /** A timer is set for the next iteration, which is due at that time on the machine's clock. */
  record Waiting(long token, long due) implements Work {}

  /** One iteration is to run, playing or not, once the news before it has been stored. */
  record StepDue(@Nullable Command asked) implements Work {}

  record Stepping(long token, @Nullable Command asked) implements Work {}
}
