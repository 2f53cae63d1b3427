package org.swarmpca.server.result;

import static org.swarmpca.server.result.Table.Format.DECIMAL;
import static org.swarmpca.server.result.Table.Format.PERCENT;
import static org.swarmpca.server.result.Table.Format.TEXT;
import static org.swarmpca.server.result.Table.Format.WHOLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.swarmpca.analysis.Diagnostics;
import org.swarmpca.analysis.Stability;
import org.swarmpca.server.result.Table.Column;

/** The tables of a result. */
public final class Tables {

  private Tables() {}

  /** The variables by component, and within one by the size of their loadings. */
  public static int[] order(Report report) {
    int[] assignment = report.solution().assignment();
    double[] loadings = report.solution().loadings();
    return IntStream.range(0, assignment.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(j -> assignment[j])
                .thenComparingDouble(j -> -Math.abs(loadings[j])))
        .mapToInt(j -> j)
        .toArray();
  }

  /** For further computing: in the file's order, with zeros written out. */
  public static Table loadings(Report report) {
    List<String> variables = report.data().moments().variables();
    Map<String, String> labels = report.data().labels();
    int[] assignment = report.solution().assignment();
    double[] loadings = report.solution().loadings();
    var columns = new ArrayList<Column>();
    columns.add(new Column("Variable", TEXT, variables::get));
    if (!labels.isEmpty()) {
      columns.add(new Column("Label", TEXT, j -> labels.get(variables.get(j))));
    }
    columns.add(new Column("Component", WHOLE, j -> assignment[j] + 1));
    for (int q = 0; q < report.names().size(); q++) {
      int component = q;
      columns.add(
          new Column(
              report.names().get(q), DECIMAL, j -> assignment[j] == component ? loadings[j] : 0.0));
    }
    columns.addAll(judged(report, report.diagnostics()));
    return new Table("Loadings", columns, variables.size(), 0, "");
  }

  /** Each variable's diagnostics and stability, by component. */
  public static Table variables(Report report, Diagnostics diagnostics) {
    int[] order = order(report);
    int[] assignment = report.solution().assignment();
    var columns = new ArrayList<Column>();
    columns.add(new Column("Variable", TEXT, report.data().moments().variables()::get));
    columns.add(new Column("Component", TEXT, j -> report.names().get(assignment[j])));
    columns.addAll(judged(report, diagnostics));
    columns.replaceAll(c -> new Column(c.name(), c.format(), row -> c.cells().at(order[row])));
    String note =
        "R² own and R² next are a variable's squared correlations with its own component and with"
            + " the nearest other. The ratio is (1 − R² own) / (1 − R² next); lower is better."
            + (report.annotations().stability() == null
                ? ""
                : " Stays is the share of resamples that kept it in its component; low and high"
                    + " bound a 95% interval for its loading.");
    return new Table("Variables", columns, order.length, 0, note);
  }

  private static List<Column> judged(Report report, Diagnostics diagnostics) {
    var columns = new ArrayList<Column>();
    columns.add(numbers("R² own", DECIMAL, diagnostics.rSquaredOwn()));
    columns.add(numbers("R² next", DECIMAL, diagnostics.rSquaredNext()));
    columns.add(numbers("Ratio", DECIMAL, diagnostics.ratio()));
    Stability stability = report.annotations().stability();
    if (stability != null) {
      columns.add(numbers("Stays", PERCENT, stability.perVariable()));
      columns.add(numbers("Low", DECIMAL, stability.low()));
      columns.add(numbers("High", DECIMAL, stability.high()));
    }
    Map<Integer, Integer> pins = report.settings().pins();
    columns.add(
        new Column(
            "Note",
            TEXT,
            j ->
                ((diagnostics.reversed(j) ? "reversed " : "")
                        + (pins.containsKey(j) ? "pinned" : ""))
                    .strip()));
    return columns;
  }

  public static Table components(Report report, Diagnostics diagnostics) {
    int[] assignment = report.solution().assignment();
    int[] representative = diagnostics.representative();
    List<String> variables = report.data().moments().variables();
    return new Table(
        "Components",
        List.of(
            new Column("Component", TEXT, report.names()::get),
            new Column(
                "Variables", WHOLE, q -> Arrays.stream(assignment).filter(a -> a == q).count()),
            numbers("Explained", PERCENT, report.solution().explained()),
            numbers("α", DECIMAL, diagnostics.alpha()),
            numbers("Standardised α", DECIMAL, diagnostics.alphaStandardized()),
            numbers("Second eigenvalue", DECIMAL, diagnostics.secondEigenvalue()),
            new Column("Representative", TEXT, q -> variables.get(representative[q]))),
        representative.length,
        0,
        "Explained is a share of the total variance. Cronbach's α is computed after turning the"
            + " reversed variables round.");
  }

  /**
   * With the components numbered along the top if their names do not fit in {@code line} letters.
   */
  public static Table correlations(Report report, Diagnostics diagnostics, int line) {
    Table named = correlations(diagnostics, report.names(), report.names());
    if (named.fits(line)) {
      return named;
    }
    List<String> numbers = numerals(report);
    var down = new ArrayList<String>();
    for (String name : report.names()) {
      down.add(
          name.equals(Annotations.plain(down.size())) ? name : (down.size() + 1) + ". " + name);
    }
    return correlations(diagnostics, numbers, down);
  }

  private static Table correlations(
      Diagnostics diagnostics, List<String> across, List<String> down) {
    double[][] cells = diagnostics.correlations();
    var columns = new ArrayList<Column>();
    columns.add(new Column("Component", TEXT, down::get));
    for (int q = 0; q < cells.length; q++) {
      columns.add(numbers(across.get(q), DECIMAL, cells[q]));
    }
    return new Table("Correlations between components", columns, cells.length, 0, "");
  }

  public static List<String> numerals(Report report) {
    return IntStream.rangeClosed(1, report.names().size()).mapToObj(Integer::toString).toList();
  }

  private static Column numbers(String name, Table.Format format, double[] values) {
    return new Column(name, format, row -> values[row]);
  }
}
