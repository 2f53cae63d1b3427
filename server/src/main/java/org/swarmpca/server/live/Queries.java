package org.swarmpca.server.live;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.swarmpca.internal.LabelMatching;
import org.swarmpca.model.Moments;
import org.swarmpca.search.Move;
import org.swarmpca.search.Particle;
import org.swarmpca.search.Snapshot;
import org.swarmpca.search.Solution;
import org.swarmpca.server.report.Json;
import org.swarmpca.server.report.PartitionJson;
import org.swarmpca.server.report.Refusal;
import org.swarmpca.server.report.Report;
import org.swarmpca.server.report.ResultJson;

/** Answers questions about a run, as JSON. They compute, so they belong on a worker thread. */
public final class Queries {
  private static final int MOST_CORRELATED = 1000;
  private static final int MOST_MOVE_CELLS = 20_000;

  private final Report report;
  private final Timeline timeline;
  private final double pace;

  Queries(Report report, Timeline timeline, double pace) {
    this.report = report;
    this.timeline = timeline;
    this.pace = pace;
  }

  /** The best so far, with its data and settings. */
  public Report report() {
    return report;
  }

  public String result() {
    return ResultJson.write(report);
  }

  public String frame(int iteration) {
    Frame frame =
        FrameWriter.write(timeline.at(iteration), report.data().moments().variables(), pace);
    return frame.message(List.of(frame.point()));
  }

  public String evaluate(int[] assignment) {
    Moments moments = report.data().moments();
    return Json.write(
        PartitionJson.solution(Solution.of(moments, report.settings().scaling(), assignment)));
  }

  /** The triangle below the diagonal, in whole hundredths: plenty for a picture, and small. */
  public String correlations() {
    Moments moments = report.data().moments();
    int size = moments.variables().size();
    if (size > MOST_CORRELATED) {
      throw new Refusal(413, "Correlations are given for up to 1,000 variables. Choose fewer.");
    }
    long[][] rows = new long[size][];
    for (int j = 0; j < size; j++) {
      rows[j] = new long[j];
      for (int k = 0; k < j; k++) {
        double spread = Math.sqrt(moments.covariance(j, j)) * Math.sqrt(moments.covariance(k, k));
        rows[j][k] = Math.round(100 * moments.covariance(j, k) / spread);
      }
    }
    return Json.write(Json.object().putPOJO("hundredths", rows));
  }

  public String particle(int iteration, int index) {
    Timeline.Moment moment = timeline.at(iteration);
    Snapshot snapshot = moment.snapshot();
    List<Particle> particles = snapshot.particles();
    if (index < 0 || index >= particles.size()) {
      throw new Refusal(404, "That iteration has " + particles.size() + " particles, from 0.");
    }
    Particle particle = particles.get(index);
    int components = snapshot.best().components();
    if (components * particle.assignment().length > MOST_MOVE_CELLS) {
      throw new Refusal(413, "A move is shown for up to 20,000 variables × components. Use fewer.");
    }
    int[] labels =
        LabelMatching.match(particle.assignment(), snapshot.best().assignment(), components);
    ObjectNode json =
        Json.object()
            .put("iteration", iteration)
            .put("particle", index)
            .put("fit", particle.fit())
            .put("bestFit", particle.bestFit())
            .putPOJO("assignment", particle.assignment())
            .putPOJO("loadings", particle.loadings())
            .putPOJO("labels", labels)
            .putPOJO("colors", LabelMatching.relabel(labels, moment.colors().ofComponent))
            .putNull("move");
    particle.move().ifPresent(move -> json.set("move", move(move, snapshot)));
    return Json.write(json);
  }

  private static ObjectNode move(Move move, Snapshot snapshot) {
    ObjectNode json =
        Json.object()
            .put("refined", snapshot.settings().get("refine") != 0)
            .put("inertia", snapshot.inertia().orElseThrow())
            .put("cognitive", snapshot.settings().get("cognitive"))
            .put("social", snapshot.settings().get("social"))
            .putPOJO("cognitiveDraws", move.cognitiveDraws())
            .putPOJO("socialDraws", move.socialDraws())
            .put("startFit", move.startFit())
            .putPOJO("start", move.start())
            .putPOJO("picked", move.picked())
            .putPOJO("landed", move.landed());
    for (Move.Stage stage : Move.Stage.values()) {
      json.putPOJO(camelCase(stage.name()), move.matrix(stage).toArray());
    }
    return json;
  }

  private static String camelCase(String constant) {
    return Pattern.compile("_(.)")
        .matcher(constant.toLowerCase(Locale.ROOT))
        .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
  }
}
