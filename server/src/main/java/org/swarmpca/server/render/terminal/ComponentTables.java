package org.swarmpca.server.render.terminal;

import java.util.Iterator;
import java.util.Objects;
import org.swarmpca.analysis.Diagnostics;
import org.swarmpca.server.result.Annotations;
import org.swarmpca.server.result.Column;
import org.swarmpca.server.result.Report;
import org.swarmpca.server.result.Table;
import org.swarmpca.server.result.Tables;
import org.swarmpca.server.result.Text;

/** The tables of a result for a terminal: each component's variables, then the components. */
final class ComponentTables {
  private static final int MOST_CORRELATED = 12;

  private ComponentTables() {}

  static String write(Report report, Diagnostics diagnostics) {
    Table components = Tables.components(report, diagnostics);
    return variables(report, Tables.variables(report, diagnostics), components.column("size"))
        + titled(components.without("size"))
        + correlations(report, diagnostics);
  }

  /** One table cut into components, so that their columns line up. */
  private static String variables(Report report, Table table, Column sizes) {
    Iterator<String> lines = TextTable.of(table.without("component", "label")).lines().iterator();
    String header = lines.next();
    double[] explained = report.solution().explained();
    var text = new StringBuilder();
    for (int q = 0; q < explained.length; q++) {
      String name = report.names().get(q);
      int size = (int) Objects.requireNonNull(sizes.value(q));
      text.append(Annotations.plain(q))
          .append(name.equals(Annotations.plain(q)) ? "" : " (" + Terminal.plain(name) + ")")
          .append(": ")
          .append(Text.count(size, "variable"))
          .append(", ")
          .append(TextTable.percent(explained[q], 2))
          .append(" of the variance\n")
          .append(header);
      for (int member = 0; member < size; member++) {
        text.append(lines.next());
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String correlations(Report report, Diagnostics diagnostics) {
    int count = report.names().size();
    if (count > MOST_CORRELATED) {
      return "The correlations between so many components are in --json.\n\n";
    }
    return count == 1 ? "" : titled(Tables.correlations(report, diagnostics, 0));
  }

  private static String titled(Table table) {
    return table.title() + "\n" + TextTable.of(table) + "\n";
  }
}
