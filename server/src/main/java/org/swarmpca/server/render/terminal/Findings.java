package org.swarmpca.server.render.terminal;

import static org.swarmpca.server.render.terminal.TextTable.number;

import java.util.ArrayList;
import java.util.List;
import org.swarmpca.analysis.Comparison;
import org.swarmpca.analysis.Diagnostics;
import org.swarmpca.analysis.Stability;
import org.swarmpca.server.result.ExpectedScales;
import org.swarmpca.server.result.Flag;
import org.swarmpca.server.result.Report;

/** The sentences of a result: flags, the expected scales, stability and notes. */
public final class Findings {
  private Findings() {}

  static String write(Report report, Diagnostics diagnostics) {
    var text = new StringBuilder();
    section(
        text, "Worth a look", Flag.all(report, diagnostics).stream().map(Flag::message).toList());
    ExpectedScales expected = report.annotations().expected();
    if (expected != null) {
      section(text, "Against the expected scales", comparison(report, expected));
    }
    var notes = new ArrayList<>(report.notes(diagnostics));
    Stability stability = report.annotations().stability();
    if (stability != null) {
      String mean =
          "Mean adjusted Rand index %s over %s (1 is the same split every time)"
              .formatted(
                  number(stability.meanAdjustedRand(), 4),
                  ResultText.count(stability.resamples(), "resample"));
      section(text, "Stability", List.of(mean));
      notes.addAll(stability.notes());
    }
    section(text, "Notes", notes);
    return text.toString();
  }

  public static List<String> comparison(Report report, ExpectedScales expected) {
    Comparison comparison = report.compare(expected);
    var lines = new ArrayList<String>();
    lines.add(
        "Fit %s with %s, against %s with the %s found"
            .formatted(
                number(comparison.expectedFit(), 8),
                ResultText.count(expected.names().size(), "scale"),
                number(report.solution().fit(), 8),
                ResultText.count(report.names().size(), "component")));
    lines.add("Adjusted Rand index " + number(comparison.adjustedRand(), 4));
    int[] matches = comparison.matches();
    for (int s = 0; s < matches.length; s++) {
      lines.add(
          expected.names().get(s)
              + " matches "
              + (matches[s] < 0 ? "no component" : report.names().get(matches[s])));
    }
    int[] assignment = report.solution().assignment();
    for (int j : comparison.moved()) {
      lines.add(
          "%s moved from %s to %s"
              .formatted(
                  report.data().moments().variables().get(j),
                  expected.names().get(expected.ofVariable().get(j)),
                  report.names().get(assignment[j])));
    }
    if (comparison.moved().length == 0) {
      lines.add("No variable moved");
    }
    return lines;
  }

  private static void section(StringBuilder text, String title, List<String> lines) {
    if (!lines.isEmpty()) {
      text.append(title).append('\n');
      lines.forEach(line -> text.append("  ").append(Terminal.plain(line)).append('\n'));
      text.append('\n');
    }
  }
}
