package org.swarmpca.server.cli;

import java.io.PrintWriter;

/** A bar that only ever appends, so that it reads as well in a log file as on a terminal. */
final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 50;

  private final PrintWriter err;
  private int drawn;

  ProgressBar(PrintWriter err, String title) {
    this.err = err;
    err.println(title);
    err.println("0%" + " ".repeat(WIDTH / 2 - 3) + "50%" + " ".repeat(WIDTH / 2 - 4) + "100%");
    err.print('[');
    err.flush();
  }

  /** Fills the bar to a share from 0 to 1. */
  synchronized void show(double share) {
    for (; drawn < (int) (share * WIDTH); drawn++) {
      err.print('#');
    }
    err.flush();
  }

  @Override
  public synchronized void close() {
    err.println(" ".repeat(WIDTH - drawn) + "]");
  }
}
