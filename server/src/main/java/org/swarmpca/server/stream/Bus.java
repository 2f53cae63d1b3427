package org.swarmpca.server.stream;

import io.vertx.core.eventbus.DeliveryOptions;

/**
 * How runs and viewers talk over the event bus. Each viewer has an address of its own, so all that
 * a run sends it arrives in order.
 */
public final class Bus {
  /** Header on a message to a run: an {@link Action}. */
  public static final String ACTION = "action";

  /** Header on a message to a run: the sending viewer's address. */
  public static final String VIEWER = "viewer";

  /** Header on a frame sent to a viewer: its convergence point. */
  public static final String POINT = "point";

  /** Header on a message to a viewer: close, with the message as the reason. */
  public static final String CLOSE = "close";

  public enum Action {
    LEAVE,
    COMMAND;

    DeliveryOptions options() {
      return new DeliveryOptions().addHeader(ACTION, name());
    }
  }

  private Bus() {}
}
