package org.swarmpca.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarmpca.search.Method;
import org.swarmpca.server.cli.Cli;

class StreamTest extends ServerFixture {
  private static void assertGapless(StreamClient viewer, int last) {
    assertThat(viewer.history().stream().map(point -> point.get("iteration").asInt()))
        .containsExactlyElementsOf(IntStream.rangeClosed(0, last).boxed().toList());
  }

  private static List<JsonNode> stepped(StreamClient viewer, int steps) {
    for (int i = 0; i < steps; i++) {
      viewer.command("step");
    }
    return viewer.seen("frame");
  }

  @ParameterizedTest
  @EnumSource
  void anUntunedRunEqualsFit(Method method) {
    String body = "{'dataset': 'bfi', 'components': 5, 'seed': 7, 'paused': true, 'method': '%s'}";
    JsonNode run =
        json(post("/api/runs", body.replace("%s", method.toString()).replace('\'', '"')), 201);
    StreamClient viewer = watch(run);
    viewer.command("play");
    viewer.awaitState("finished");

    var fit =
        (ObjectNode)
            Cli.run("fit ../samples/bfi.csv -q 5 --seed 7 --json --method " + method).json();
    for (String field : List.of("fit", "assignment", "loadings", "explained")) {
      assertThat(viewer.lastFrame().get("best").get(field)).isEqualTo(fit.get(field));
    }
    // The sample comes with labels, which its bare file does not.
    List<String> own = List.of("searchMillis", "labels", "reading");
    JsonNode served = ((ObjectNode) result(run)).without(own);
    assertThat(served).isEqualTo(fit.without(own));
  }

  @Test
  void aTuneChangesTheFollowingFramesAndNoEarlierOne() {
    List<JsonNode> plain = stepped(watch(start("'paused': true")), 8);
    StreamClient viewer = watch(start("'paused': true"));
    stepped(viewer, 4);

    viewer.tune("'social': 4");
    List<JsonNode> tuned = stepped(viewer, 4);

    assertThat(tuned.subList(0, 5)).isEqualTo(plain.subList(0, 5));
    for (int i = 5; i <= 8; i++) {
      assertThat(tuned.get(i).at("/settings/social").asDouble()).isEqualTo(4);
      assertThat(tuned.get(i).get("particles")).isNotEqualTo(plain.get(i).get("particles"));
    }
    assertThat(viewer.seen("change").get(0).toString())
        .contains("\"iteration\":4", "\"changed\":[\"social\"]");
  }

  @Test
  void aLateJoinerCatchesUp() {
    JsonNode run = start("'paused': true, 'iterations': 20");
    StreamClient early = watch(run);
    stepped(early, 3);
    early.command("scatter");
    early.tune("'pace': 500");
    stepped(early, 3);

    StreamClient late = watch(run);

    assertThat(late.snapshot.get("type").asText()).isEqualTo("snapshot");
    assertThat(late.snapshot.get("state").asText()).isEqualTo("paused");
    assertThat(late.snapshot.get("frame")).isEqualTo(early.lastFrame());
    assertThat(late.snapshot.get("changes")).containsExactly(early.seen("change").get(0));
    assertThat(late.snapshot.at("/dataset/labels/3").asText()).isEqualTo("Love children.");
    early.command("play");
    early.awaitState("finished");
    late.awaitState("finished");
    assertThat(late.history()).isEqualTo(early.history());
    assertGapless(late, 20);
  }

  @Test
  void aBadCommandGetsAnErrorAndTheRunGoesOn() {
    JsonNode run = start("'paused': true, 'iterations': 10");
    StreamClient viewer = watch(run);
    String tune = "{'id': 'x', 'key': 'KEY', 'type': 'tune', 'settings': ";
    String[][] refused = {
      {"{'id': 'x', 'type': 'stop'}", "key is missing or wrong"},
      {"{'id': 'x', 'type': 'stop', 'key': 'guess'}", "key is missing or wrong"},
      {"{'id': 'x', 'type': 'fly', 'key': 'KEY'}", "Unknown command type"},
      {tune + "3}", "needs an object of settings"},
      {tune + "{'social': 3, 'particles': -1}}", "particles must be"},
      {tune + "{'social': 3, 'minInertia': 9}}", "above maxInertia"},
      {tune + "{'social': '3'}}", "social must be a number"},
      {tune + "{'seed': 2}}", "Unknown setting"},
    };
    for (String[] each : refused) {
      JsonNode error = viewer.say(each[0]);
      assertThat(error.get("id").asText()).isEqualTo("x");
      assertThat(error.get("message").asText()).contains(each[1]);
    }
    assertThat(viewer.say("{'type': 'stop'}").get("status").asInt()).isEqualTo(403);
    assertThat(viewer.say("{oops").get("message").asText()).contains("not valid JSON");
    assertThat(viewer.say("[]").get("id").isNull()).isTrue();
    assertThat(viewer.say("x".repeat(100_000)).get("message").asText()).contains("too long");

    viewer.command("play");
    viewer.awaitState("finished");

    StreamClient undisturbed = watch(start("'iterations': 10"));
    undisturbed.awaitState("finished");
    assertThat(viewer.lastFrame().get("particles"))
        .isEqualTo(undisturbed.lastFrame().get("particles"));
  }

  @Test
  void pauseHoldsTheRunAndStopEndsIt() {
    JsonNode run = start("'iterations': 20000, 'pace': 200");
    StreamClient viewer = watch(run);
    viewer.await(message -> message.path("iteration").asInt() >= 3);
    viewer.command("pause");
    int held = viewer.lastFrame().get("iteration").asInt();

    viewer.command("step");
    viewer.command("stop");

    assertGapless(viewer, held + 1);
    assertThat(viewer.seen("status").stream().map(status -> status.get("state").asText()))
        .containsExactly("running", "paused", "finished");
    assertThat(result(run).get("fit")).isEqualTo(viewer.lastFrame().at("/best/fit"));
  }

  @Test
  void aFinishedRunCanBeExtended() {
    StreamClient viewer = watch(start("'iterations': 2"));
    viewer.awaitState("finished");
    assertThat(viewer.say("{'type': 'play', 'key': 'KEY'}").get("message").asText())
        .contains("has finished");

    viewer.tune("'iterations': 5, 'particles': 9");
    viewer.command("play");
    viewer.awaitState("finished");

    assertGapless(viewer, 5);
    assertThat(viewer.lastFrame().get("particles")).hasSize(9);
  }

  @Test
  void refineCanBeSwitchedOnMidRun() {
    StreamClient viewer = watch(start("'paused': true"));
    stepped(viewer, 2);
    assertThat(viewer.lastFrame().at("/best/fit").asDouble()).isGreaterThan(0.55);

    viewer.tune("'refine': true");
    stepped(viewer, 2);

    assertThat(viewer.lastFrame().at("/settings/refine").asBoolean()).isTrue();
    assertThat(viewer.lastFrame().at("/best/fit").asDouble()).isBetween(0.5050759, 0.505076);
  }

  @Test
  void aViewerThatStopsReadingSkipsFramesAndHoldsNobodyUp() {
    // Some 40 MB of frames: more than the sockets' buffers hold.
    JsonNode run = start("'paused': true, 'particles': 800, 'iterations': 400");
    StreamClient slow = watch(run);
    slow.socket.pause();
    StreamClient driver = watch(run);
    driver.command("play");
    driver.awaitState("finished");

    slow.socket.resume();
    slow.awaitState("finished");

    assertThat(slow.seen("frame")).hasSizeLessThan(400);
    assertThat(slow.lastFrame().get("iteration").asInt()).isEqualTo(400);
    assertThat(slow.seen("status")).isEqualTo(driver.seen("status"));
    assertGapless(slow, 400);
  }

  @Test
  void aLargeSwarmLeavesOutAssignmentsPastTwentyThousandCells() {
    JsonNode particles =
        watch(start("'paused': true, 'particles': 801")).snapshot.at("/frame/particles");
    assertThat(particles.get(799).get("assignment")).hasSize(25);
    assertThat(particles.get(800).fieldNames())
        .toIterable()
        .containsExactly("fit", "bestFit", "x", "y");
  }

  @Test
  void oneOversizedFrameIsExplainedAndEndsOnlyItsOwnSocket() {
    JsonNode run = start("'paused': true");
    StreamClient sender = watch(run);
    sender.socket.writeFinalTextFrame("x".repeat(70_000));
    assertThat(sender.await(message -> message.has("status")).get("status").asInt()).isEqualTo(413);
    assertThat(sender.awaitClose()).isEqualTo(1009);
    watch(run).command("step");
  }

  @Test
  void viewersHearThatTheServerIsStopping() {
    StreamClient viewer = watch(start("'paused': true"));
    shutDown();
    assertThat(viewer.awaitClose()).isEqualTo(1001);
  }
}
