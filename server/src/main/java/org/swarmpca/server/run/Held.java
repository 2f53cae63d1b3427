package org.swarmpca.server.run;

/** Something that waits to be sent, in order, until its version of the run has been stored. */
sealed interface Held {
  long version();

  /** For the viewers. What is not {@code stored} news waits only for what is ahead of it. */
  record News(long version, Effect effect, boolean stored) implements Held {}

  record Ack(long version, Command command) implements Held {}

  record Reply(long version, long request) implements Held {}
}
