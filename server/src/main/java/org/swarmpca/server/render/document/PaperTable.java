package org.swarmpca.server.render.document;

import static org.swarmpca.server.result.CellFormat.LOADING;
import static org.swarmpca.server.result.CellFormat.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmpca.analysis.Diagnostics;
import org.swarmpca.server.result.Annotations;
import org.swarmpca.server.result.Column;
import org.swarmpca.server.result.Report;
import org.swarmpca.server.result.Statistic;
import org.swarmpca.server.result.Table;
import org.swarmpca.server.result.Tables;
import org.swarmpca.server.result.Text;

/** The loadings as a journal prints them. */
public final class PaperTable {
  private static final String TITLE = "Disjoint component loadings";

  private final Report report;
  private final int[] order;
  private final int[] assignment;
  private final Column loading;
  private final List<Column> ofVariables;
  private final List<Column> ofComponents = new ArrayList<>();
  private final String note;

  private PaperTable(Report report) {
    this.report = report;
    order = Tables.order(report);
    assignment = report.solution().assignment();
    loading = Tables.loading(report);
    Diagnostics diagnostics = report.diagnostics();
    ofVariables = inPaper(Statistic.OF_VARIABLES, diagnostics);
    ofComponents.add(Tables.explained(report));
    ofComponents.addAll(inPaper(Statistic.OF_COMPONENTS, diagnostics));
    note =
        MethodsParagraph.tableNote(report)
            + " "
            + Table.definitions(
                Stream.concat(ofVariables.stream(), ofComponents.stream()).toList());
  }

  private static List<Column> inPaper(List<Statistic> statistics, Diagnostics diagnostics) {
    return statistics.stream().filter(Statistic::inPaper).map(s -> s.column(diagnostics)).toList();
  }

  /**
   * A column for each component, named or else numbered, if that fits in {@code line} letters;
   * failing that, a list.
   */
  public static Table of(Report report, int line) {
    var paper = new PaperTable(report);
    Table named = paper.across(report.names(), "");
    if (named.fits(line)) {
      return named;
    }
    Table numbered = paper.across(Tables.numerals(report), paper.key());
    return numbered.fits(line) ? numbered : paper.list();
  }

  private String key() {
    List<String> names = report.names();
    String given =
        IntStream.range(0, names.size())
            .filter(q -> !names.get(q).equals(Annotations.plain(q)))
            .mapToObj(q -> (q + 1) + " = " + Text.line(names.get(q)))
            .collect(Collectors.joining("; "));
    return "The columns are the components" + (given.isEmpty() ? ". " : ": " + given + ". ");
  }

  private Table across(List<String> heads, String key) {
    int size = order.length;
    var columns = new ArrayList<Column>();
    columns.add(
        Column.of(
            "variable",
            "Variable",
            TEXT,
            row -> row < size ? variable(row) : ofComponents.get(row - size).heading()));
    for (int q = 0; q < heads.size(); q++) {
      int component = q;
      columns.add(
          Column.of(
              "loading" + q,
              heads.get(q),
              LOADING,
              row -> {
                if (row >= size) {
                  return ofComponents.get(row - size).shown(component);
                }
                return component(row) == component ? loading.cells().at(order[row]) : null;
              }));
    }
    ofVariables.forEach(column -> columns.add(sorted(column)));
    return new Table(TITLE, columns, size + ofComponents.size(), ofComponents.size(), key + note);
  }

  private Table list() {
    var columns = new ArrayList<Column>();
    columns.add(once(Column.of("component", "Component", TEXT, report.names()::get)));
    columns.add(Column.of("variable", "Variable", TEXT, this::variable));
    columns.add(sorted(loading));
    ofVariables.forEach(column -> columns.add(sorted(column)));
    ofComponents.forEach(column -> columns.add(once(column)));
    return new Table(TITLE, columns, order.length, 0, note);
  }

  private Column sorted(Column ofVariable) {
    return ofVariable.withCells(
        row -> row < order.length ? ofVariable.cells().at(order[row]) : null);
  }

  /** What is true of a component stands on its first row only. */
  private Column once(Column ofComponent) {
    return ofComponent.withCells(
        row ->
            row == 0 || component(row) != component(row - 1)
                ? ofComponent.cells().at(component(row))
                : null);
  }

  private int component(int row) {
    return assignment[order[row]];
  }

  private String variable(int row) {
    String name = report.data().moments().variables().get(order[row]);
    String label = report.data().labels().get(name);
    return label == null ? name : name + ": " + label;
  }
}
