package org.swarmpca.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Going back in a run, looking inside it, and repeating it. */
class ReplayTest extends ServerFixture {
  private static final String SCALES = "[0,0,0,0,0,1,1,1,1,1,2,2,2,2,2,3,3,3,3,3,4,4,4,4,4]";

  private JsonNode get(JsonNode run, String path, int status) {
    return json(send(request("/api/runs/" + run.get("id").asText() + path)), status);
  }

  /** Forty iterations, with a change of every kind on the way. */
  private StreamClient steered(JsonNode run) {
    StreamClient viewer = watch(run);
    for (int iteration = 0; iteration < 40; iteration++) {
      switch (iteration) {
        case 0 -> viewer.tune("'social': 2.5, 'particles': 12");
        case 5 -> viewer.command("scatter");
        case 16 -> viewer.acknowledged("'type': 'pin', 'pins': {'A1': 0, 'A2': 1}");
        case 20 -> viewer.acknowledged("'type': 'inject', 'assignment': " + SCALES);
        case 25 -> viewer.tune("'refine': true");
        case 30 -> viewer.tune("'iterations': 40, 'refine': false");
        default -> {}
      }
      viewer.command("step");
    }
    return viewer;
  }

  @Test
  void anyPastFrameComesBackAsItWas() {
    JsonNode run = start("'paused': true, 'iterations': 30");
    List<JsonNode> frames = steered(run).seen("frame");

    for (int iteration : new int[] {33, 0, 17, 16, 6, 7, 40, 21, 31}) {
      assertThat(get(run, "/frames/" + iteration, 200)).isEqualTo(frames.get(iteration));
    }
    assertThat(frames.get(17).at("/best/assignment/1").asInt()).isEqualTo(1);
    assertThat(get(run, "/frames/41", 404).get("error").asText()).contains("not reached");
    assertThat(get(run, "/frames/x", 400).get("error").asText()).contains("whole number");
  }

  @Test
  void aSnapshotsChangesRepeatTheRun() {
    JsonNode run = start("'paused': true, 'iterations': 30");
    StreamClient original = steered(run);
    JsonNode snapshot = watch(run).snapshot;
    ObjectNode request = snapshot.get("initialSettings").deepCopy();
    request.put("dataset", "bfi").put("components", 5).put("method", "cbpso");

    StreamClient again =
        watch(
            json(
                post("/api/runs", request.set("changes", snapshot.get("changes")).toString()),
                201));
    again.awaitState("finished");

    assertThat(again.history()).isEqualTo(original.history());
    assertThat(again.lastFrame().get("particles")).isEqualTo(original.lastFrame().get("particles"));
  }

  @Test
  void aScriptThatCannotApplyIsRefusedAtTheStart() {
    String body =
        "{'dataset': 'bfi', 'components': 5, 'changes': [{'iteration': 9, 'command': 'inject', 'assignment': [0]}]}";
    assertThat(json(post("/api/runs", body.replace('\'', '"')), 400).get("error").asText())
        .contains("each of the 25");
  }

  @Test
  void aParticlesMoveLeadsToItsPlaceInTheFrame() {
    JsonNode run = start("'iterations': 5");
    watch(run).awaitState("finished");

    JsonNode particle = get(run, "/frames/3/particles/7", 200);

    assertThat(particle.get("fit")).isEqualTo(get(run, "/frames/3", 200).at("/particles/7/fit"));
    assertThat(particle.at("/move/startFit"))
        .isEqualTo(get(run, "/frames/2", 200).at("/particles/7/fit"));
    assertThat(particle.at("/move/landed")).isEqualTo(particle.get("assignment"));
    assertThat(particle.at("/move/oldVelocity"))
        .isEqualTo(get(run, "/frames/2/particles/7", 200).at("/move/velocity"));
    assertThat(get(run, "/frames/0/particles/7", 200).get("move").isNull()).isTrue();
    assertThat(get(run, "/frames/3/particles/50", 404).has("error")).isTrue();
  }

  @Test
  void aPartitionIsEvaluatedOnTheRunsData() {
    String path = "/api/runs/" + start("'paused': true").get("id").asText() + "/evaluate";
    assertThat(json(post(path, "{\"assignment\": " + SCALES + "}"), 200).get("fit").asDouble())
        .isCloseTo(0.50507598, within(5e-9));
    assertThat(json(post(path, "{\"assignment\": \"x\"}"), 400).has("error")).isTrue();
  }

  @Test
  void correlationsAreTheFilesOwn() {
    JsonNode run = json(post("/api/runs", "{\"dataset\": \"harman8\", \"components\": 2}"), 201);
    assertThat(get(run, "/correlations", 200).at("/hundredths/3").toString())
        .isEqualTo("[86,83,80]");
  }
}
