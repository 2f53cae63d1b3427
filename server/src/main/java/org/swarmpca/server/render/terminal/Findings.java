package org.swarmpca.server.render.terminal;

import static org.swarmpca.server.render.terminal.TextTable.number;

import java.util.ArrayList;
import java.util.List;
import org.swarmpca.analysis.Diagnostics;
import org.swarmpca.server.result.ExpectedScales;
import org.swarmpca.server.result.Flag;
import org.swarmpca.server.result.MeasuredStability;
import org.swarmpca.server.result.Report;
import org.swarmpca.server.result.Text;

/** The sentences of a result: flags, the expected scales, stability and notes. */
final class Findings {
  private Findings() {}

  static String write(Report report, Diagnostics diagnostics) {
    var text = new StringBuilder();
    section(
        text, "Worth a look", Flag.all(report, diagnostics).stream().map(Flag::message).toList());
    ExpectedScales expected = report.annotations().expected();
    if (expected != null) {
      section(text, "Against the expected scales", expected.findings(report));
    }
    var notes = new ArrayList<>(report.notes(diagnostics));
    MeasuredStability stability = report.annotations().stability();
    if (stability != null) {
      String mean =
          "Mean adjusted Rand index %s over %s (1 is the same split every time)"
              .formatted(
                  number(stability.meanAdjustedRand(), 4),
                  Text.count(stability.resamples(), "resample"));
      section(text, "Stability", List.of(mean));
      notes.addAll(stability.notes());
    }
    section(text, "Notes", notes);
    return text.toString();
  }

  private static void section(StringBuilder text, String title, List<String> lines) {
    if (!lines.isEmpty()) {
      text.append(title).append('\n');
      lines.forEach(line -> text.append("  ").append(Terminal.plain(line)).append('\n'));
      text.append('\n');
    }
  }
}
