package org.swarmpca.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.http.WebSocketConnectOptions;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SharingTest extends ServerFixture {
  private static final String PRESENTER = "p".repeat(24);

  @BeforeEach
  void share() {
    boot(PRESENTER, URI.create("https://pca.example"), 4096);
  }

  private static JsonNode keyless(JsonNode run) {
    return ((ObjectNode) run.deepCopy()).put("key", "none");
  }

  @Test
  void watchersAreCountedAndCannotSteer() {
    JsonNode run = start("'paused': true");
    StreamClient presenter = watch(run);
    StreamClient watcher = watch(keyless(run));

    presenter.await(message -> message.path("count").asInt() == 2);
    assertThat(watcher.say("{'type': 'stop', 'key': 'KEY'}").get("type").asText())
        .isEqualTo("error");
    presenter.command("step");
    watcher.await(message -> message.path("iteration").asInt() == 1);

    JsonNode next = start("'paused': true");
    json(send(keyed(run, "").method("PATCH", body("{'next': " + next.get("id") + "}"))), 200);
    assertThat(watcher.await(message -> message.has("next")).get("next")).isEqualTo(next.get("id"));
  }

  @Test
  void goingBackToARunEndsTheTrailThere() {
    String request = "{'dataset': 'bfi', 'components': 5, 'paused': true}";
    HttpResponse<String> created = send(request("/api/runs").POST(body(request)));
    JsonNode first = json(created, 201);
    JsonNode second =
        json(send(request("/api/runs").header("Cookie", cookie(created)).POST(body(request))), 201);

    json(send(keyed(first, "").method("PATCH", body("{'next': " + second.get("id") + "}"))), 200);
    json(send(keyed(second, "").method("PATCH", body("{'next': " + first.get("id") + "}"))), 200);

    assertThat(watch(first).snapshot.get("next").isNull()).isTrue();
    assertThat(watch(second).snapshot.get("next")).isEqualTo(first.get("id"));
  }

  @Test
  void rowsStayPrivateUntilTheirOwnerSharesThem() {
    String id =
        json(post("/api/datasets?name=t.csv", "who,a,b\nAda L.,1,2\nBo,2,5\nCy,4,1\n"), 201)
            .get("id")
            .asText();
    JsonNode run = run("'dataset': '" + id + "', 'components': 1");
    JsonNode fork = json(send(keyed(keyless(run), "/fork").POST(body(""))), 201);

    assertThat(watch(fork).snapshot.toString() + result(run)).doesNotContain(id, "Ada L.");
    json(send(keyed(keyless(run), "/archive")), 403);
    json(send(keyed(fork, "/archive")), 403);
    json(send(keyed(keyless(run), "/scores").POST(body("{}"))), 403);
    json(send(keyed(fork, "").method("PATCH", body("{'shareRows': true}"))), 403);

    json(send(keyed(run, "").method("PATCH", body("{'shareRows': true}"))), 200);
    json(send(keyed(keyless(run), "/scores").POST(body("{}"))), 200);
    json(send(keyed(keyless(run), "/archive")), 403);
    JsonNode later = json(send(keyed(keyless(run), "/fork").POST(body(""))), 201);
    json(send(keyed(later, "/archive")), 403);
  }

  @Test
  void warningsDoNotQuoteCellsToWatchers() {
    String table = "a,b\n" + "1,2\n2,5\n4,1\n".repeat(20) + "Ada Lovelace,3\n";
    JsonNode upload = json(post("/api/datasets?name=t.csv", table), 201);
    JsonNode run =
        json(post("/api/runs", "{\"components\": 1, \"dataset\": " + upload.get("id") + "}"), 201);

    assertThat(upload.get("warnings").toString()).contains("Lovelace");
    assertThat(watch(run).snapshot.toString() + result(run))
        .contains("its owner has the details")
        .doesNotContain("Lovelace");
  }

  @Test
  void thePresenterLinkIsExchangedForACookie() {
    assertThat(json(send(request("/api/sharing")), 200).toString())
        .isEqualTo("{\"shared\":true,\"url\":\"https://pca.example/\",\"presenter\":false}");
    json(
        send(request("/api/presenter").header("Authorization", "Bearer guess").POST(body(""))),
        403);

    HttpResponse<String> admitted =
        send(
            request("/api/presenter")
                .header("Authorization", "Bearer " + PRESENTER)
                .POST(body("")));

    assertThat(
            json(send(request("/api/sharing").header("Cookie", cookie(admitted))), 200)
                .get("presenter")
                .asBoolean())
        .isTrue();
  }

  @Test
  void onlyItsOwnOriginsMayConnect() {
    String path = "/api/runs/" + start("'paused': true").get("id").asText() + "/stream";
    var options =
        new WebSocketConnectOptions()
            .setHost("127.0.0.1")
            .setPort(server.port())
            .setURI(path)
            .setAllowOriginHeader(true);
    assertThatThrownBy(
            () -> sockets.connect(options.putHeader("Origin", "https://other.example")).await())
        .hasMessageContaining("403");
    assertThat(
            sockets.connect(options.putHeader("Origin", "https://pca.example")).await().isClosed())
        .isFalse();
  }

  @Test
  void oversizedSwarmsAndFilesAreRefused() {
    String huge = "{'dataset': 'sonar', 'components': 30, 'particles': 2000}";
    assertThat(json(send(request("/api/runs").POST(body(huge))), 413).get("error").asText())
        .contains("fewer particles");
    JsonNode run = run("'dataset': 'sonar', 'components': 30, 'paused': true");
    StreamClient viewer = watch(run);
    assertThat(
            viewer
                .say("{'type': 'tune', 'key': 'KEY', 'settings': {'particles': 2000}}")
                .get("status")
                .asInt())
        .isEqualTo(413);
    viewer.command("step");
    assertThat(viewer.lastFrame().get("particles")).hasSize(50);

    String wide =
        IntStream.range(0, 4)
            .mapToObj(
                row ->
                    IntStream.range(0, 1001)
                        .mapToObj(j -> row == 0 ? "v" + j : "" + (row * row + j) % 7)
                        .collect(Collectors.joining(",")))
            .collect(Collectors.joining("\n"));
    assertThat(json(post("/api/datasets?name=w.csv", wide), 400).get("error").asText())
        .contains("the limit is 1000");
  }

  @Test
  void onePersonsRunsLeaveRoomForOthers() {
    String playing = "{'dataset': 'harman8', 'components': 2, 'method': 'cbpso', 'pace': 0.001}";
    String cookie = cookie(send(request("/api/runs").POST(body(playing))));
    for (int i = 1; i < store.limits().openRunsPerPerson(); i++) {
      json(send(request("/api/runs").header("Cookie", cookie).POST(body(playing))), 201);
    }
    json(send(request("/api/runs").header("Cookie", cookie).POST(body(playing))), 429);
    json(send(request("/api/runs").POST(body(playing))), 201);
  }

  @Test
  void aFloodOfCommandsIsRefusedAndTheRunGoesOn() {
    JsonNode run = start("'paused': true");
    StreamClient flooder = watch(keyless(run));
    // In batches whose errors are read, or it might be dropped first for falling behind.
    for (int batch = 0;
        batch < 100 && !flooder.seen("error").toString().contains("\"status\":429");
        batch++) {
      IntStream.range(0, 200).forEach(i -> flooder.socket.writeTextMessage("{}"));
      IntStream.range(0, 200).forEach(i -> flooder.await(message -> message.has("status")));
    }
    assertThat(flooder.seen("error"))
        .extracting(error -> error.get("status").asInt())
        .startsWith(403)
        .contains(429);
    watch(run).command("step");
  }

  @Test
  void jobsSentTogetherCountAgainstTheirOwner() {
    String endless =
        "{'dataset': 'bfi', 'components': 5, 'runs': 1000, 'contenders': [{'method': 'cbpso', 'iterations': 3000}]}";
    HttpRequest study =
        request("/api/jobs/study")
            .header("Cookie", "swarmpca-owner=" + "o".repeat(24))
            .POST(body(endless))
            .build();
    var answers =
        IntStream.range(0, 12)
            .mapToObj(i -> http.sendAsync(study, HttpResponse.BodyHandlers.ofString()))
            .toList();
    assertThat(answers.stream().map(answer -> answer.join().statusCode()))
        .containsOnly(201, 429)
        .filteredOn(status -> status == 201)
        .hasSize(store.limits().jobsPerPerson());
  }
}
