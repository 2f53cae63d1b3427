package org.swarmpca.server.render.document;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarmpca.server.result.Column;
import org.swarmpca.server.result.Table;
import org.swarmpca.server.result.Text;

/** A table in LaTeX, with booktabs' rules, that fits the text of a standard article. */
public final class Latex {
  /** The letters that fit across such an article at footnote size. */
  public static final int LINE = 80;

  private static final int LINES_ON_A_PAGE = 46;

  private static final String FLOATING =
      """
      \\begin{table}[htbp]
      \\centering\\footnotesize\\setlength{\\tabcolsep}{4pt}
      \\caption{%1$s}\\smallskip
      \\begin{tabular}{%2$s}
      \\toprule
      %3$s\\midrule
      %4$s\\bottomrule
      \\end{tabular}
      \\par\\smallskip\\raggedright \\emph{Note.} %5$s
      \\end{table}
      """;

  private static final String OVER_PAGES =
      """
      {\\footnotesize\\setlength{\\tabcolsep}{4pt}
      \\begin{longtable}{%2$s}
      \\caption{%1$s} \\\\
      \\toprule
      %3$s\\midrule
      \\endfirsthead
      \\toprule
      %3$s\\midrule
      \\endhead
      \\bottomrule
      \\endfoot
      %4$s\\end{longtable}
      \\noindent\\emph{Note.} %5$s\\par}
      """;

  private Latex() {}

  public static String write(Table table) {
    int[] widths = table.widths(LINE);
    var columns = new StringBuilder();
    for (int c = 0; c < widths.length; c++) {
      Column column = table.columns().get(c);
      columns.append(
          widths[c] < table.width(column)
              ? Text.format(
                  ">{\\raggedright\\arraybackslash}p{%.2f\\linewidth}", (widths[c] - 3.0) / LINE)
              : column.isText() ? "l" : "r");
    }
    var body = new StringBuilder();
    int lines = 0;
    for (int row = 0; row < table.rows(); row++) {
      List<String> cells = table.shown(row);
      body.append(table.startsFooter(row) ? "\\midrule\n" : "").append(line(cells));
      lines +=
          IntStream.range(0, widths.length)
              .map(c -> 1 + cells.get(c).length() / (widths[c] - 1))
              .max()
              .orElse(1);
    }
    boolean floats = lines <= LINES_ON_A_PAGE;
    String text =
        Text.format(
            floats ? FLOATING : OVER_PAGES,
            LatexText.escape(table.title()),
            columns,
            line(table.header()),
            body,
            LatexText.escape(table.note()));
    return "% Needs \\usepackage{array,booktabs"
        + (floats ? "}" : ",longtable}")
        + LatexText.needs(text)
        + "\n"
        + text;
  }

  private static String line(List<String> cells) {
    return cells.stream().map(LatexText::escape).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}
