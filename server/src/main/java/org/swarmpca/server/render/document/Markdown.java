package org.swarmpca.server.render.document;

import java.util.List;
import java.util.stream.Collectors;
import org.swarmpca.server.result.Table;

/** A table as a Markdown pipe table. */
public final class Markdown {
  private Markdown() {}

  public static String write(Table table) {
    var text = new StringBuilder("**" + escape(table.title()) + "**\n\n");
    text.append(line(table.header())).append('|');
    table.columns().forEach(column -> text.append(column.isText() ? ":---|" : "---:|"));
    text.append('\n');
    for (int row = 0; row < table.rows(); row++) {
      text.append(line(table.shown(row)));
    }
    return text.append("\n*Note.* ").append(escape(table.note())).append('\n').toString();
  }

  private static String line(List<String> cells) {
    return cells.stream().map(Markdown::escape).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]|~^$@]", "\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
