package org.swarmpca.server.render.terminal;

import static org.swarmpca.server.render.terminal.TextTable.number;
import static org.swarmpca.server.render.terminal.TextTable.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.swarmpca.analysis.Diagnostics;
import org.swarmpca.analysis.Stability;
import org.swarmpca.server.result.Annotations;
import org.swarmpca.server.result.Report;
import org.swarmpca.server.result.Text;

/** The tables of a result for a terminal: each component's variables, then the components. */
final class ComponentTables {
  private static final int MOST_CORRELATED = 12;

  private ComponentTables() {}

  static String variables(Report report, Diagnostics diagnostics) {
    List<String> lines = rows(report, diagnostics).lines();
    int[] assignment = report.solution().assignment();
    var text = new StringBuilder();
    for (int q = 0; q < report.names().size(); q++) {
      String name = report.names().get(q);
      int component = q;
      int[] members =
          IntStream.range(0, assignment.length).filter(j -> assignment[j] == component).toArray();
      text.append(Annotations.plain(q))
          .append(name.equals(Annotations.plain(q)) ? "" : " (" + Terminal.plain(name) + ")")
          .append(": ")
          .append(Text.count(members.length, "variable"))
          .append(", ")
          .append(percent(report.solution().explained()[q], 2))
          .append(" of the variance\n")
          .append(lines.get(0));
      Arrays.stream(members).forEach(j -> text.append(lines.get(j + 1)));
      text.append('\n');
    }
    return text.toString();
  }

  /** One table for all components, so that their columns line up. */
  private static TextTable rows(Report report, Diagnostics diagnostics) {
    Stability stability = report.annotations().stability();
    String[] header = {"", "Loading", "R² own", "R² next", "Ratio", "95% interval", "Stays", ""};
    if (stability == null) {
      Arrays.fill(header, 5, 7, "");
    }
    var table = new TextTable(header);
    List<String> variables = report.data().moments().variables();
    double[] loadings = report.solution().loadings();
    double[] own = diagnostics.rSquaredOwn();
    double[] next = diagnostics.rSquaredNext();
    double[] ratio = diagnostics.ratio();
    for (int j = 0; j < loadings.length; j++) {
      var marks = new ArrayList<String>();
      if (diagnostics.reversed(j)) {
        marks.add("reversed");
      }
      if (report.settings().pins().containsKey(j)) {
        marks.add("pinned");
      }
      table.add(
          variables.get(j),
          number(loadings[j], 8),
          number(own[j], 4),
          number(next[j], 4),
          number(ratio[j], 4),
          stability == null
              ? ""
              : "%6s to %6s"
                  .formatted(number(stability.low()[j], 3), number(stability.high()[j], 3)),
          stability == null ? "" : percent(stability.perVariable()[j], 1),
          String.join(", ", marks));
    }
    return table;
  }

  static String components(Report report, Diagnostics diagnostics) {
    var table =
        new TextTable("", "Explained", "Alpha", "Std. alpha", "2nd eigenvalue", "Representative");
    double[] alpha = diagnostics.alpha();
    double[] standardized = diagnostics.alphaStandardized();
    double[] second = diagnostics.secondEigenvalue();
    int[] representative = diagnostics.representative();
    for (int q = 0; q < alpha.length; q++) {
      table.add(
          report.names().get(q),
          percent(report.solution().explained()[q], 2),
          number(alpha[q], 4),
          number(standardized[q], 4),
          number(second[q], TextTable.decimals(second)),
          report.data().moments().variables().get(representative[q]));
    }
    return "Components\n" + table + "\n" + correlations(report.names(), diagnostics.correlations());
  }

  private static String correlations(List<String> names, double[][] cells) {
    int count = names.size();
    if (count == 1) {
      return "";
    } else if (count > MOST_CORRELATED) {
      return "The correlations between so many components are in --json.\n\n";
    }
    String[] row = new String[count + 1];
    Arrays.setAll(row, c -> c == 0 || c == count ? "" : String.valueOf(c));
    var table = new TextTable(row);
    for (int q = 1; q < count; q++) {
      Arrays.fill(row, "");
      row[0] = names.get(q);
      for (int r = 0; r < q; r++) {
        row[r + 1] = number(cells[q][r], 4);
      }
      table.add(row);
    }
    return "Correlations between components\n" + table + "\n";
  }
}
