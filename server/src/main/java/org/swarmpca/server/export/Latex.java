package org.swarmpca.server.export;

import java.util.List;
import java.util.stream.Collectors;

/** A table in LaTeX, with booktabs' rules. */
final class Latex {
  private static final int MOST_ON_A_PAGE = 40;
  private static final int LONGEST_UNWRAPPED = 30;

  private Latex() {}

  static String write(Table table) {
    String columns =
        table.columns().stream()
            .map(
                column ->
                    !column.isText()
                        ? "r"
                        : table.longest(column) > LONGEST_UNWRAPPED ? "p{0.4\\linewidth}" : "l")
            .collect(Collectors.joining());
    var body = new StringBuilder();
    for (int row = 0; row < table.rows(); row++) {
      body.append(table.startsFooter(row) ? "\\midrule\n" : "").append(line(table.shown(row)));
    }
    String layout =
        table.rows() > MOST_ON_A_PAGE
            ? """
              %% Needs \\usepackage{booktabs,longtable}
              \\begin{longtable}{%2$s}
              \\caption{%1$s} \\\\
              \\toprule
              %3$s\\midrule
              \\endhead
              %4$s\\bottomrule
              \\end{longtable}
              {\\footnotesize \\emph{Note.} %5$s\\par}
              """
            : """
              %% Needs \\usepackage{booktabs}
              \\begin{table}
              \\centering\\footnotesize
              \\caption{%1$s}
              \\begin{tabular}{%2$s}
              \\toprule
              %3$s\\midrule
              %4$s\\bottomrule
              \\end{tabular}
              \\par\\smallskip\\raggedright \\emph{Note.} %5$s
              \\end{table}
              """;
    return Text.format(
        layout, escape(table.title()), columns, line(table.header()), body, escape(table.note()));
  }

  private static String line(List<String> cells) {
    return cells.stream().map(Latex::escape).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String escape(String text) {
    var escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      escaped.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            // At the start of a row these would be read as part of the line break before it.
            case '[', ']', '*' -> "{" + c + "}";
            case '-', '`' -> c + "{}";
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '−' -> "$-$";
            case '–' -> "--";
            case 'α' -> "$\\alpha$";
            default -> String.valueOf(c);
          });
    }
    return escaped.toString();
  }
}
