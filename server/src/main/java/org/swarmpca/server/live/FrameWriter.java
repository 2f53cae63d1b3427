package org.swarmpca.server.live;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.LabelMatching;
import org.swarmpca.search.Particle;
import org.swarmpca.search.Snapshot;
import org.swarmpca.search.Solution;
import org.swarmpca.server.report.Json;

/** Turns one run's snapshots into frames, keeping each component's colour from one to the next. */
final class FrameWriter {
  private static final int MOST_ASSIGNMENT_CELLS = 20_000;

  @SuppressWarnings("ArrayRecordComponent") // Written out at once, never compared.
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Dot(double fit, double bestFit, float x, float y, int @Nullable [] assignment) {}

  record Point(int iteration, double best, double low, double median, double high) {}

  private int @Nullable [] colorOfVariable;

  Frame write(Snapshot snapshot, double pace) {
    Solution best = snapshot.best();
    ObjectNode json = Json.object().put("type", "frame").put("iteration", snapshot.iteration());
    json.putNull("inertia");
    snapshot.inertia().ifPresent(inertia -> json.put("inertia", inertia));
    json.set("settings", new LiveSettings(snapshot.settings(), pace).toJson());
    json.putObject("best")
        .put("fit", best.fit())
        .putPOJO("assignment", best.assignment())
        .putPOJO("loadings", best.loadings())
        .putPOJO("explained", best.explained())
        .putPOJO("colors", colors(best));
    json.putPOJO("particles", dots(snapshot));
    return new Frame(Json.write(json), Json.write(point(snapshot)));
  }

  private int[] colors(Solution best) {
    int[] colors =
        colorOfVariable == null
            ? IntStream.range(0, best.components()).toArray()
            : LabelMatching.match(best.assignment(), colorOfVariable, best.components());
    colorOfVariable = LabelMatching.relabel(best.assignment(), colors);
    return colors;
  }

  private static List<Dot> dots(Snapshot snapshot) {
    int components = snapshot.best().components();
    int[] best = snapshot.best().assignment();
    boolean small = snapshot.particles().size() * best.length <= MOST_ASSIGNMENT_CELLS;
    var map = new SwarmMap(snapshot.best());
    var dots = new ArrayList<Dot>();
    for (Particle particle : snapshot.particles()) {
      int[] own = particle.assignment();
      SwarmMap.Point place = map.place(own, particle.loadings());
      int[] matched =
          small ? LabelMatching.relabel(own, LabelMatching.match(own, best, components)) : null;
      dots.add(
          new Dot(
              particle.fit(), particle.bestFit(), (float) place.x(), (float) place.y(), matched));
    }
    return dots;
  }

  private static Point point(Snapshot snapshot) {
    double[] fits = snapshot.particles().stream().mapToDouble(Particle::fit).sorted().toArray();
    int tenth = fits.length / 10;
    double median = (fits[(fits.length - 1) / 2] + fits[fits.length / 2]) / 2;
    return new Point(
        snapshot.iteration(),
        snapshot.best().fit(),
        fits[tenth],
        median,
        fits[fits.length - 1 - tenth]);
  }
}
