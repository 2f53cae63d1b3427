package org.swarmpca.server.render.figure;

import java.util.List;
import org.swarmpca.server.result.Text;

/**
 * A drawing, styled by attributes alone so that any editor shows it alike. Text inherits its colour
 * and lines are a middle grey, so the page's dark look need only set the fill and hide the paper.
 */
final class Svg {
  static final String INK = "#1d232e";
  static final String RULE = "#7d8594";
  static final String FAINT = "#e3e6eb";

  private final StringBuilder body = new StringBuilder();

  /** About how wide a text is at the drawing's font size. */
  static double width(String text) {
    return text.codePoints().mapToDouble(c -> c > 0x2E80 ? 12 : c < 'a' ? 7.6 : 6.5).sum();
  }

  static double width(List<String> texts) {
    return texts.stream().mapToDouble(Svg::width).max().orElse(0);
  }

  /** Adds markup. A double fills a {@code %s} to a tenth of a pixel; a string is escaped. */
  void add(String markup, Object... values) {
    int from = 0;
    for (Object value : values) {
      int at = markup.indexOf("%s", from);
      body.append(markup, from, at)
          .append(
              value instanceof Double number
                  ? Double.toString(Math.rint(number * 10) / 10)
                  : Text.xml(value.toString()));
      from = at + 2;
    }
    body.append(markup, from, markup.length()).append('\n');
  }

  void text(double x, double y, String anchor, String text) {
    add("<text x='%s' y='%s' text-anchor='%s'>%s</text>", x, y + 4, anchor, text);
  }

  /** Text turned by {@code degrees} about its anchor. */
  void turned(double x, double y, int degrees, String anchor, String text) {
    add(
        "<text transform='translate(%s %s) rotate(%s)' y='4' text-anchor='%s'>%s</text>",
        x, y, degrees, anchor, text);
  }

  void line(double x1, double y1, double x2, double y2, String stroke) {
    add("<path d='M%s %sL%s %s' stroke='%s'/>", x1, y1, x2, y2, stroke);
  }

  void rect(double x, double y, double width, double height, String fill, double opacity) {
    add(
        "<rect x='%s' y='%s' width='%s' height='%s' fill='%s' fill-opacity='%s'/>",
        x, y, width, height, fill, Double.toString(Math.rint(opacity * 100) / 100));
  }

  void outline(double x, double y, double width, double height) {
    add(
        "<rect x='%s' y='%s' width='%s' height='%s' fill='none' stroke='%s'/>",
        x, y, width, height, RULE);
  }

  String finish(double width, double height, String title) {
    return Text.format(
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$.0f" height="%2$.0f" \
        viewBox="0 0 %1$.0f %2$.0f" role="img" font-family="Helvetica, Arial, sans-serif" \
        font-size="12" fill="%3$s">
        <title>%4$s</title>
        <rect class="paper" width="100%%" height="100%%" fill="#fff"/>
        %5$s</svg>
        """,
        width, height, INK, Text.xml(title), body);
  }
}
