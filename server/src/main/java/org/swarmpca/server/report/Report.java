package org.swarmpca.server.report;

import java.time.Duration;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Solution;
import org.swarmpca.table.Dataset;

/** Everything a result says, whether a command or a live run found it. */
public record Report(
    Dataset data, Settings settings, Solution solution, double pcaFit, Duration searchTime) {

  double searchMillis() {
    return (double) searchTime.toNanos() / 1e6;
  }
}
