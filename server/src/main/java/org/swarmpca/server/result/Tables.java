package org.swarmpca.server.result;

import static org.swarmpca.server.result.CellFormat.COMPONENT;
import static org.swarmpca.server.result.CellFormat.CORRELATION;
import static org.swarmpca.server.result.CellFormat.INTERVAL;
import static org.swarmpca.server.result.CellFormat.LOADING;
import static org.swarmpca.server.result.CellFormat.PERCENT;
import static org.swarmpca.server.result.CellFormat.TEXT;
import static org.swarmpca.server.result.CellFormat.VARIABLE;
import static org.swarmpca.server.result.CellFormat.WHOLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.swarmpca.analysis.Diagnostics;
import org.swarmpca.server.result.Column.Interval;
import org.swarmpca.server.result.Column.Named;

/** The tables of a result, from which the terminal, the files and the page all render. */
public final class Tables {
  // Programs read loadings.csv by position, so any other statistic goes after its last column.
  private static final List<String> IN_FIRST_CSV = List.of("rSquaredOwn", "rSquaredNext", "ratio");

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

  /** For reading: each variable's loading, diagnostics and stability, in {@link #order}. */
  public static Table variables(Report report, Diagnostics diagnostics) {
    int[] order = order(report);
    int[] assignment = report.solution().assignment();
    MeasuredStability stability = report.annotations().stability();
    var columns = new ArrayList<Column>();
    columns.add(component(report, j -> assignment[j]));
    columns.addAll(variableAndLabel(report));
    columns.add(loading(report));
    if (stability != null) {
      columns.add(
          Column.of(
                  "interval",
                  "95% interval",
                  INTERVAL,
                  j -> new Interval(stability.low()[j], stability.high()[j]))
              .withHelp("The interval holds the loading in 95% of the resamples."));
    }
    for (Statistic statistic : Statistic.OF_VARIABLES) {
      columns.add(statistic.column(diagnostics));
    }
    if (stability != null) {
      columns.add(stays(stability));
    }
    columns.add(note(report, diagnostics));
    columns.replaceAll(column -> column.withCells(row -> column.cells().at(order[row])));
    return Table.of("Variables", columns, order.length, "");
  }

  /** For further computing: in the file's order, with zeros written out. */
  public static Table loadings(Report report, Diagnostics diagnostics) {
    int[] assignment = report.solution().assignment();
    double[] loadings = report.solution().loadings();
    var columns = new ArrayList<>(variableAndLabel(report));
    columns.add(Column.of("component", "Component", WHOLE, j -> assignment[j] + 1));
    for (int q = 0; q < report.names().size(); q++) {
      int component = q;
      columns.add(
          Column.of(
              "loading" + q,
              report.names().get(q),
              LOADING,
              j -> assignment[j] == component ? loadings[j] : 0.0));
    }
    var later = new ArrayList<Column>();
    for (Statistic statistic : Statistic.OF_VARIABLES) {
      (IN_FIRST_CSV.contains(statistic.key()) ? columns : later).add(statistic.column(diagnostics));
    }
    MeasuredStability stability = report.annotations().stability();
    if (stability != null) {
      columns.add(stays(stability));
      columns.add(Column.of("low", "Low", LOADING, stability.low()));
      columns.add(Column.of("high", "High", LOADING, stability.high()));
    }
    columns.add(note(report, diagnostics));
    columns.addAll(later);
    return Table.of("Loadings", columns, assignment.length, "");
  }

  public static Table components(Report report, Diagnostics diagnostics) {
    int[] sizes = new int[report.names().size()];
    for (int component : report.solution().assignment()) {
      sizes[component]++;
    }
    int[] representative = diagnostics.representative();
    var columns = new ArrayList<Column>();
    columns.add(component(report, q -> q));
    columns.add(Column.of("size", "Variables", WHOLE, q -> sizes[q]));
    columns.add(explained(report));
    for (Statistic statistic : Statistic.OF_COMPONENTS) {
      columns.add(statistic.column(diagnostics));
    }
    columns.add(
        Column.of(
                "representative",
                "Representative",
                VARIABLE,
                q -> variable(report, representative[q]))
            .withHelp("The representative is the variable with the lowest ratio."));
    String cost =
        Text.format(
            "Against as many ordinary components, keeping each variable in one gives up %s of the %s.",
            Text.percent(report.varianceGivenUp()), report.totalName());
    return Table.of("Components", columns, sizes.length, cost);
  }

  /** For further computing: the whole square, with names along both sides. */
  public static Table correlationMatrix(Report report, Diagnostics diagnostics) {
    return correlations(diagnostics.correlations(), report.names(), report.names(), false);
  }

  /**
   * For reading: the lower triangle. The components are numbered along the top if their names do
   * not fit in {@code line} letters, as they never do in 0.
   */
  public static Table correlations(Report report, Diagnostics diagnostics, int line) {
    double[][] cells = diagnostics.correlations();
    if (line > 0) {
      Table named = correlations(cells, report.names(), report.names(), true);
      if (named.fits(line)) {
        return named;
      }
    }
    var down = new ArrayList<String>();
    for (String name : report.names()) {
      down.add(
          name.equals(Annotations.plain(down.size())) ? name : (down.size() + 1) + ". " + name);
    }
    return correlations(cells, numerals(report), down, true);
  }

  private static Table correlations(
      double[][] cells, List<String> across, List<String> down, boolean triangle) {
    var columns = new ArrayList<Column>();
    columns.add(Column.of("component", "Component", TEXT, down::get));
    for (int q = 0; q < cells.length; q++) {
      int other = q;
      columns.add(
          Column.of(
              "with" + q,
              across.get(q),
              CORRELATION,
              row -> triangle && row < other ? null : cells[other][row]));
    }
    return Table.of(
        "Component correlations",
        columns,
        cells.length,
        "These are correlations between scores. Disjoint components may correlate; ordinary ones never do.");
  }

  public static List<String> numerals(Report report) {
    var numerals = new ArrayList<String>();
    for (int q = 1; q <= report.names().size(); q++) {
      numerals.add(Integer.toString(q));
    }
    return numerals;
  }

  /** With a row for each component. */
  public static Column explained(Report report) {
    return Column.of("explained", "Explained", PERCENT, report.solution().explained())
        .withHelp("Explained is a component's share of the total variance.");
  }

  /** With a row for each variable, in the file's order. */
  public static Column loading(Report report) {
    return Column.of("loading", "Loading", LOADING, report.solution().loadings());
  }

  private static Column component(Report report, IntUnaryOperator ofRow) {
    return Column.of(
        "component",
        "Component",
        COMPONENT,
        row -> new Named(ofRow.applyAsInt(row), report.names().get(ofRow.applyAsInt(row))));
  }

  private static Named variable(Report report, int index) {
    return new Named(index, report.data().moments().variables().get(index));
  }

  private static List<Column> variableAndLabel(Report report) {
    Column name = Column.of("variable", "Variable", VARIABLE, j -> variable(report, j));
    Map<String, String> labels = report.data().labels();
    return labels.isEmpty()
        ? List.of(name)
        : List.of(
            name, Column.of("label", "Label", TEXT, j -> labels.get(variable(report, j).name())));
  }

  private static Column stays(MeasuredStability stability) {
    return Column.of("stays", "Stays", PERCENT, stability.perVariable())
        .withHelp("Stays is the share of resamples that kept a variable in its component.");
  }

  private static Column note(Report report, Diagnostics diagnostics) {
    Map<Integer, Integer> pins = report.settings().pins();
    return Column.of(
            "note",
            "Note",
            TEXT,
            j ->
                ((diagnostics.reversed(j) ? "reversed " : "")
                        + (pins.containsKey(j) ? "pinned" : ""))
                    .strip())
        .withHelp("A reversed variable has a negative loading.");
  }
}
