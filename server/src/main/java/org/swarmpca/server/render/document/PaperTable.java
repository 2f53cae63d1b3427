package org.swarmpca.server.render.document;

import static org.swarmpca.server.result.Table.Format.DECIMAL;
import static org.swarmpca.server.result.Table.Format.PERCENT;
import static org.swarmpca.server.result.Table.Format.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarmpca.server.result.Annotations;
import org.swarmpca.server.result.Report;
import org.swarmpca.server.result.Table;
import org.swarmpca.server.result.Table.Column;
import org.swarmpca.server.result.Tables;
import org.swarmpca.server.result.Text;

/** The loadings as a journal prints them. */
public final class PaperTable {
  private static final String TITLE = "Disjoint component loadings";
  private static final List<String> SUMMARIES = List.of("Variance explained", "Cronbach's α");

  private final Report report;
  private final int[] order;
  private final int[] assignment;
  private final double[] loadings;
  private final double[] explained;
  private final double[] alpha;

  private PaperTable(Report report) {
    this.report = report;
    order = Tables.order(report);
    assignment = report.solution().assignment();
    loadings = report.solution().loadings();
    explained = report.solution().explained();
    alpha = report.diagnostics().alpha();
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
        new Column(
            "Variable", TEXT, row -> row < size ? variable(row) : SUMMARIES.get(row - size)));
    for (int q = 0; q < heads.size(); q++) {
      int component = q;
      List<Object> below = List.of(Text.percent(explained[q]), alpha[q]);
      columns.add(
          new Column(
              heads.get(q),
              DECIMAL,
              row -> {
                if (row >= size) {
                  return below.get(row - size);
                }
                return component(row) == component ? loadings[order[row]] : null;
              }));
    }
    return new Table(
        TITLE,
        columns,
        size + SUMMARIES.size(),
        SUMMARIES.size(),
        key + MethodsParagraph.tableNote(report));
  }

  private Table list() {
    List<Column> columns =
        List.of(
            new Column("Component", TEXT, once(report.names()::get)),
            new Column("Variable", TEXT, this::variable),
            new Column("Loading", DECIMAL, row -> loadings[order[row]]),
            new Column("Explained", PERCENT, once(q -> explained[q])),
            new Column("α", DECIMAL, once(q -> alpha[q])));
    return new Table(
        TITLE,
        columns,
        order.length,
        0,
        MethodsParagraph.tableNote(report) + " Explained and Cronbach's α are the component's.");
  }

  /** What is true of a component stands on its first row only. */
  private Table.Cells once(Table.Cells ofComponent) {
    return row ->
        row == 0 || component(row) != component(row - 1) ? ofComponent.at(component(row)) : null;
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
