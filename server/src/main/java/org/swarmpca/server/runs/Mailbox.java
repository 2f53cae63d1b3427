package org.swarmpca.server.runs;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;

/** Handles events one at a time, in order, even those posted while one is being handled. */
final class Mailbox<E> {
  private final Queue<E> waiting = new ArrayDeque<>();
  private final Consumer<E> handler;
  private boolean handling;

  Mailbox(Consumer<E> handler) {
    this.handler = handler;
  }

  void post(E event) {
    waiting.add(event);
    if (handling) {
      return;
    }
    handling = true;
    try {
      while (!waiting.isEmpty()) {
        handler.accept(waiting.remove());
      }
    } finally {
      handling = false;
    }
  }
}
