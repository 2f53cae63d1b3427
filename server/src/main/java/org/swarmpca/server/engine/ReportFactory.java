package org.swarmpca.server.engine;

import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.swarmpca.analysis.Pca;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Solution;
import org.swarmpca.server.result.Report;
import org.swarmpca.table.Dataset;

/**
 * Makes the reports of one run, whether it is being searched or was stored. Building it computes.
 */
public final class ReportFactory {
  private static final Pattern LINE = Pattern.compile("(?i)\\blines? \\d");

  private final Dataset data;
  private final List<String> warnings;
  private final Pca pca;

  /** A {@code discreet} one is for a server that others share. */
  public ReportFactory(Dataset data, Settings settings, boolean discreet) {
    this.data = data;
    warnings = discreet ? withoutCells(data.warnings()) : data.warnings();
    pca = Pca.of(data.moments(), settings.scaling(), settings.components());
  }

  /** Cuts short the warnings that quote a line of the file, which watchers must not see. */
  public static List<String> withoutCells(List<String> warnings) {
    return warnings.stream()
        .map(
            text ->
                LINE.matcher(text).find()
                    ? text.replaceFirst("(?s)[: ]*\".*", " (its owner has the details).")
                    : text)
        .toList();
  }

  public Report report(Settings settings, Solution best, Duration searchTime) {
    return new Report(data, settings, best, pca, searchTime, List.of()).showing(warnings);
  }
}
