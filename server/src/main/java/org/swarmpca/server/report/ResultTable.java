package org.swarmpca.server.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.swarmpca.search.Solution;
import org.swarmpca.table.Dataset;

/** A result as text for a terminal: a summary, then each component's variables and loadings. */
public final class ResultTable {
  private static final int WIDEST_NAME = 48;
  private static final int BAR = 20;

  private ResultTable() {}

  public static String write(Report report) {
    Solution solution = report.solution();
    var text = new StringBuilder();
    text.append(describe(report.data())).append('\n').append(ReadingReport.summary(report.data()));
    text.append(
        String.format(
            Locale.ROOT,
            "Method %s, scale %s, seed %d; searched for %.0f ms\n\n",
            report.settings().method(),
            report.settings().scaling(),
            report.settings().seed(),
            report.searchMillis()));
    List<String> names = report.data().moments().variables().stream().map(Terminal::plain).toList();
    for (int q = 0; q < solution.components(); q++) {
      appendComponent(text, solution, q, names);
    }
    text.append(
        String.format(
            Locale.ROOT,
            """
            Explained  %.2f%%
            Fit        %.8f  (lower is better)
            PCA's fit  %.8f  (the bound for %s)
            """,
            100 * Arrays.stream(solution.explained()).sum(),
            solution.fit(),
            report.pcaFit(),
            count(solution.components(), "component")));
    return text.toString();
  }

  static String describe(Dataset data) {
    String variables = count(data.moments().variables().size(), "variable");
    String name = Terminal.plain(data.name());
    if (data.isMatrix()) {
      return name + ": a matrix of " + variables;
    }
    return String.format(
        Locale.ROOT,
        "%s: %s, %,d of %,d rows used",
        name,
        variables,
        data.rowsUsed().orElseThrow(),
        data.rowsRead().orElseThrow());
  }

  private static void appendComponent(
      StringBuilder text, Solution solution, int component, List<String> names) {
    int[] assignment = solution.assignment();
    double[] loadings = solution.loadings();
    int width = Math.min(WIDEST_NAME, names.stream().mapToInt(String::length).max().orElse(1));
    text.append(
        String.format(
            Locale.ROOT,
            "Component %d: %s, %.2f%% of the variance\n",
            component + 1,
            count(Arrays.stream(assignment).filter(q -> q == component).count(), "variable"),
            100 * solution.explained()[component]));
    for (int j = 0; j < assignment.length; j++) {
      if (assignment[j] == component) {
        String name = names.get(j) + " ".repeat(Math.max(0, width - names.get(j).length()));
        String bar = (loadings[j] < 0 ? "-" : "+").repeat((int) (Math.abs(loadings[j]) * BAR + .5));
        String line = String.format(Locale.ROOT, "  %s  %11.8f  %s", name, loadings[j], bar);
        text.append(line.stripTrailing()).append('\n');
      }
    }
    text.append('\n');
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
