package org.swarmpca.server.report;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Solution;
import org.swarmpca.table.Dataset;

/**
 * Everything a result says, whether a command or a live run found it.
 *
 * @param searchWarnings what to know about the search, such as that it was cut short
 */
public record Report(
    Dataset data,
    Settings settings,
    Solution solution,
    double pcaFit,
    Duration searchTime,
    List<String> searchWarnings) {

  List<String> warnings() {
    return Stream.concat(data.warnings().stream(), searchWarnings.stream()).toList();
  }

  double searchMillis() {
    return (double) searchTime.toNanos() / 1e6;
  }
}
