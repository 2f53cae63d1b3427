package org.swarmpca.server.stream;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.swarmpca.server.engine.Frame;

/**
 * What one viewer has yet to be sent. Only the newest frame waits, carrying the convergence points
 * of those it replaced; every other message waits in order.
 */
final class Outbox {
  private static final int MOST_WAITING = 1000;

  private final Deque<Supplier<String>> waiting = new ArrayDeque<>();
  private final List<String> points = new ArrayList<>();
  private @Nullable Supplier<String> waitingFrame;

  void add(String message) {
    waiting.add(() -> message);
  }

  void add(Frame frame) {
    if (waitingFrame != null) {
      waiting.removeLastOccurrence(waitingFrame);
    }
    points.add(frame.point());
    waitingFrame = () -> take(frame);
    waiting.add(waitingFrame);
  }

  private String take(Frame frame) {
    String message = frame.message(points);
    points.clear();
    waitingFrame = null;
    return message;
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** Whether the viewer is so far behind that it should reconnect instead. */
  boolean overflowing() {
    return waiting.size() > MOST_WAITING;
  }

  String next() {
    return waiting.remove().get();
  }
}
