package org.swarmpca.server.render.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.swarmpca.model.Scaling;
import org.swarmpca.server.result.ExportRequest;
import org.swarmpca.server.result.Report;
import org.swarmpca.server.result.ScoreSample;
import org.swarmpca.server.result.ScoreSample.Point;
import org.swarmpca.server.result.Tables;
import org.swarmpca.server.result.Text;

/** Rows as points on two components, and those components' variables as arrows along the axes. */
public final class Biplot {
  private static final double LEFT = 72;
  private static final double TOP = 16;
  private static final double SIDE = 560;
  private static final int MOST_NAMED = 12;
  private static final double LINE = 17;
  // Numbers in order of size, as far as their length shows it.
  private static final Comparator<String> GROUP_ORDER =
      Comparator.<String>comparingInt(name -> name.matches("\\d+") ? name.length() : 99)
          .thenComparing(Comparator.naturalOrder());

  /** Maps a component's scores to a distance along its side. */
  private record Axis(double low, double high) {
    static Axis of(List<Point> points, int component, boolean centred) {
      var range = points.stream().mapToDouble(p -> p.scores()[component]).summaryStatistics();
      double reach = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
      double low = centred ? -reach : range.getMin();
      double high = centred ? reach : range.getMax();
      double pad = high > low ? (high - low) * 0.04 : 1;
      return points.isEmpty() ? new Axis(-1, 1) : new Axis(low - pad, high + pad);
    }

    double at(double score) {
      return (score - low) / (high - low) * SIDE;
    }

    double step() {
      double rough = (high - low) / 9;
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      return power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : 2);
    }
  }

  private final Svg svg = new Svg();
  private final ExportRequest subject;
  private final Report report;

  private Biplot(ExportRequest subject) {
    this.subject = subject;
    report = subject.report();
  }

  /** Why the result has no biplot, or null if it has. */
  public static @Nullable String whyNot(Report report) {
    return report.solution().components() < 2 ? "A biplot needs at least two components." : null;
  }

  public static String draw(ExportRequest subject) {
    return new Biplot(subject).compose();
  }

  private String compose() {
    String caption = subject.whyNoRows();
    List<Point> points = List.of();
    if (caption == null) {
      ScoreSample sample = ScoreSample.of(report, subject.colorBy());
      points = sample.points();
      caption =
          (sample.rows() > points.size() ? Text.format("A random %,d of ", points.size()) : "")
              + Text.count(sample.rows(), "row")
              + ". Arrows, from the centre, are proportional to the loadings.";
    } else {
      caption += " The axes measure loadings.";
    }
    boolean centred = report.settings().scaling() != Scaling.NONE;
    Axis across = Axis.of(points, subject.x(), centred);
    Axis up = Axis.of(points, subject.y(), centred);
    frame(across, up);
    Map<String, Integer> groups = new TreeMap<>(GROUP_ORDER);
    points.forEach(point -> groups.merge(point.group(), 1, Integer::sum));
    List<String> names = List.copyOf(groups.keySet());
    int count = points.size();
    double radius = count > 5000 ? 1.5 : count > 500 ? 2.2 : 3.4;
    svg.add("<g fill-opacity='%s'>", count > 5000 ? 0.3 : count > 500 ? 0.5 : 0.7);
    for (Point point : points) {
      svg.add(
          "<circle cx='%s' cy='%s' r='%s' fill='%s'/>",
          LEFT + across.at(point.scores()[subject.x()]),
          TOP + SIDE - up.at(point.scores()[subject.y()]),
          radius,
          Svg.color(names.indexOf(point.group())));
    }
    svg.add("</g>");
    // Without rows the axes are in loadings; with them, the longest arrow nearly fills its half.
    double longest =
        Arrays.stream(new int[] {subject.x(), subject.y()})
            .mapToDouble(q -> Math.abs(report.solution().loadings()[members(q)[0]]))
            .max()
            .orElse(1);
    double length = points.isEmpty() ? SIDE / 2 : 0.42 * SIDE / longest;
    arrows(subject.x(), length, true);
    arrows(subject.y(), length, false);
    svg.text(LEFT, TOP + SIDE + 62, "start", Svg.MUTED, caption);
    return svg.finish(LEFT + SIDE + 16 + legend(groups), TOP + SIDE + 76, "Disjoint biplot");
  }

  private void frame(Axis across, Axis up) {
    for (double tick : ticks(across)) {
      double x = LEFT + across.at(tick);
      svg.line(x, TOP, x, TOP + SIDE, Svg.FAINT);
      svg.text(x, TOP + SIDE + 12, "middle", Svg.MUTED, label(tick));
    }
    for (double tick : ticks(up)) {
      double y = TOP + SIDE - up.at(tick);
      svg.line(LEFT, y, LEFT + SIDE, y, Svg.FAINT);
      svg.text(LEFT - 6, y, "end", Svg.MUTED, label(tick));
    }
    svg.add(
        "<rect x='%s' y='%s' width='%s' height='%s' fill='none' stroke='%s'/>",
        LEFT, TOP, SIDE, SIDE, Svg.MUTED);
    svg.text(LEFT + SIDE / 2, TOP + SIDE + 34, "middle", Svg.INK, title(subject.x()));
    svg.turned(14, TOP + SIDE / 2, -90, "middle", title(subject.y()));
  }

  private static double[] ticks(Axis axis) {
    double first = Math.ceil(axis.low() / axis.step());
    double[] ticks = new double[(int) (Math.floor(axis.high() / axis.step()) - first) + 1];
    Arrays.setAll(ticks, i -> (first + i) * axis.step());
    return ticks;
  }

  private static String label(double tick) {
    BigDecimal exact = BigDecimal.valueOf(tick).round(new MathContext(12)).stripTrailingZeros();
    String plain = exact.toPlainString();
    return (plain.length() > 8 ? exact.toString() : plain).replace('-', '−');
  }

  private String title(int component) {
    return Text.shorten(report.names().get(component), 60)
        + " ("
        + Text.percent(report.solution().explained()[component])
        + ")";
  }

  /** A component's variables, the largest loadings first. */
  private int[] members(int component) {
    int[] assignment = report.solution().assignment();
    return Arrays.stream(Tables.order(report)).filter(j -> assignment[j] == component).toArray();
  }

  /** Drawn along the horizontal axis, and turned upright for the other. */
  private void arrows(int component, double length, boolean horizontal) {
    double[] loadings = report.solution().loadings();
    int[] members = members(component);
    svg.add(
        "<g transform='translate(%s %s) rotate(%s)'>",
        LEFT + SIDE / 2, TOP + SIDE / 2, horizontal ? 0 : -90);
    for (int j : members) {
      double tip = loadings[j] * length;
      double back = tip - Math.copySign(7, tip);
      svg.line(0, 0, tip, 0, Svg.INK);
      svg.add("<path d='M%s 0L%s 3.5V-3.5z'/>", tip, back);
    }
    // The arrows lie on one line, so their names fan out beside it, from each end inwards.
    double[] limit = {SIDE / 2 - 12, SIDE / 2 - 12};
    for (int j : Arrays.copyOf(members, Math.min(MOST_NAMED, members.length))) {
      int end = loadings[j] < 0 ? 0 : 1;
      double tip = loadings[j] * length;
      double distance = Math.min(Math.abs(tip) + LINE, limit[end]);
      limit[end] = distance - LINE;
      double at = Math.copySign(1, tip) * Math.max(distance, LINE / 2);
      if (distance > 0) {
        String name = Text.shorten(report.data().moments().variables().get(j), 24);
        svg.line(tip, 4, at, 30, Svg.MUTED);
        svg.add(
            "<rect x='%s' y='30' width='15' height='%s' rx='3' fill='#fff' fill-opacity='.85'/>",
            at - 7.5, Svg.width(name) + 6);
        svg.turned(at, 33, horizontal ? -90 : 90, horizontal ? "end" : "start", name);
      }
    }
    svg.add("</g>");
  }

  /** Returns the width it takes. */
  private double legend(Map<String, Integer> groups) {
    if (subject.colorBy() == null || groups.isEmpty()) {
      return 0;
    }
    double x = LEFT + SIDE + 18;
    String title = Text.shorten(subject.colorBy(), 26);
    svg.text(x, TOP + 8, "start", Svg.MUTED, title);
    double width = Svg.width(title);
    int index = 0;
    for (Map.Entry<String, Integer> group : groups.entrySet()) {
      double y = TOP + 28 + 19 * index;
      String text = Text.format("%s (%,d)", Text.shorten(group.getKey(), 24), group.getValue());
      svg.add("<circle cx='%s' cy='%s' r='5' fill='%s'/>", x + 5, y, Svg.color(index++));
      svg.text(x + 16, y, "start", Svg.INK, text);
      width = Math.max(width, Svg.width(text) + 16);
    }
    return width + 8;
  }
}
