package org.swarmpca.server.render.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.swarmpca.server.result.Report;
import org.swarmpca.server.result.Tables;
import org.swarmpca.server.result.Text;

/** The disjoint loadings beside the ordinary ones, as two heat maps on one scale. */
public final class LoadingsFigure {
  private static final int MOST_NAMED = 150;
  private static final int MOST_HEADED = 40;
  private static final double GAP = 36;

  private final Svg svg = new Svg();
  private final int[] order;
  private final double rowHeight;
  private final double cellWidth;
  private final double top;
  private final double largest;

  private LoadingsFigure(Report report, double[][] ordinary, List<String> heads) {
    order = Tables.order(report);
    rowHeight = order.length <= 60 ? 19 : order.length <= MOST_NAMED ? 13 : 1000.0 / order.length;
    int components = heads.size();
    cellWidth =
        components <= 12
            ? Math.max(46, 190.0 / components)
            : Math.max(components <= MOST_HEADED ? 20 : 0, 500.0 / components);
    top = 52 + 0.6 * heads.stream().mapToDouble(Svg::width).max().orElse(0);
    largest =
        Math.max(
            Arrays.stream(report.solution().loadings()).map(Math::abs).max().orElse(1),
            Arrays.stream(ordinary).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(1));
  }

  public static String draw(Report report) {
    double[][] ordinary = report.pca().loadings().toArray();
    List<String> heads = report.names().stream().map(name -> Text.shorten(name, 22)).toList();
    return new LoadingsFigure(report, ordinary, heads).compose(report, ordinary, heads);
  }

  private String compose(Report report, double[][] ordinary, List<String> heads) {
    List<String> names =
        report.data().moments().variables().stream().map(name -> Text.shorten(name, 32)).toList();
    boolean named = order.length <= MOST_NAMED;
    double left = 30 + (named ? names.stream().mapToDouble(Svg::width).max().orElse(0) : 0);
    double panel = cellWidth * heads.size();
    double right = left + panel + GAP + 30;
    double bottom = top + rowHeight * order.length;
    List<String> numbered = IntStream.rangeClosed(1, heads.size()).mapToObj(q -> "PC" + q).toList();
    panel(
        left,
        "Disjoint",
        report.solution().fit(),
        heads,
        report.solution().loadingMatrix().toArray());
    panel(right, "Ordinary PCA", report.pcaFit(), numbered, ordinary);
    int[] assignment = report.solution().assignment();
    for (int row = 0; row < order.length; row++) {
      double y = top + row * rowHeight;
      int component = assignment[order[row]];
      if (named) {
        svg.text(left - 14, y + rowHeight / 2, "end", Svg.INK, names.get(order[row]));
      }
      svg.rect(left - 8, y, 4, rowHeight + 0.1, Svg.color(component));
      if (row > 0 && component != assignment[order[row - 1]]) {
        svg.line(left, y, left + panel, y, Svg.MUTED);
        svg.line(right, y, right + panel, y, Svg.MUTED);
      }
    }
    for (int step = -10; step <= 10; step++) {
      svg.rect(left + 40 + (step + 10) * 7, bottom + 16, 7.2, 10, shade(largest * step / 10));
    }
    svg.text(left + 34, bottom + 21, "end", Svg.MUTED, Text.number(-largest, 2));
    svg.text(left + 193, bottom + 21, "start", Svg.MUTED, Text.number(largest, 2) + " loading");
    return svg.finish(right + panel + 16, bottom + 40, "Disjoint beside ordinary loadings");
  }

  private void panel(double left, String title, double fit, List<String> heads, double[][] cells) {
    svg.add(
        "<text x='%s' y='20' font-size='14' font-weight='bold'>%s<tspan dx='8' font-size='12'"
            + " font-weight='normal' fill='%s'>fit %s</tspan></text>",
        left, title, Svg.MUTED, Text.number(fit, 3));
    for (int q = 0; q < heads.size(); q++) {
      double x = left + q * cellWidth;
      if (q % (int) Math.ceil(20 / cellWidth) == 0) {
        svg.turned(x + cellWidth / 2 - 4, top - 9, -38, "start", heads.get(q));
      }
      for (int row = 0; row < order.length; row++) {
        cell(x, top + row * rowHeight, q < cells[order[row]].length ? cells[order[row]][q] : 0);
      }
    }
    svg.add(
        "<rect x='%s' y='%s' width='%s' height='%s' fill='none' stroke='%s'/>",
        left, top, cellWidth * heads.size(), rowHeight * order.length, Svg.MUTED);
  }

  private void cell(double x, double y, double loading) {
    double strength = Math.abs(loading) / largest;
    if (strength > 0.01) {
      svg.rect(x, y, cellWidth + 0.1, rowHeight + 0.1, shade(loading));
    }
    if (loading != 0 && cellWidth >= 40 && rowHeight >= 13) {
      String ink = strength > 0.7 ? "#fff" : Svg.INK;
      svg.text(x + cellWidth / 2 + 15, y + rowHeight / 2, "end", ink, Text.number(loading, 2));
    }
  }

  /** From white to blue for a positive loading, and to rust for a negative one. */
  private String shade(double loading) {
    int full = loading > 0 ? 0x17599c : 0xb04408;
    int color = 0;
    for (int shift = 16; shift >= 0; shift -= 8) {
      double channel = 255 + (((full >> shift) & 255) - 255) * Math.abs(loading) / largest;
      color |= (int) Math.round(channel) << shift;
    }
    return "#" + Integer.toHexString(0x1000000 | color).substring(1);
  }
}
