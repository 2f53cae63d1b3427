package org.swarmpca.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.DriverManager;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.swarmpca.server.protocol.Json;

class SavedRunsTest extends ServerFixture {
  private JsonNode onUpload() throws Exception {
    String id =
        json(
                post(
                    "/api/datasets?name=h.csv",
                    Files.readString(Path.of("../samples/holzinger.csv"))),
                201)
            .get("id")
            .asText();
    return run(
        "'dataset': '"
            + id
            + "', 'components': 4, 'method': 'cbpso', 'iterations': 50, 'paused': true");
  }

  private StreamClient steered(JsonNode run) {
    StreamClient viewer = watch(run);
    for (int i = 0; i < 35; i++) {
      viewer.command(i == 5 ? "scatter" : "step");
    }
    viewer.tune("'social': 2.5");
    return viewer;
  }

  private JsonNode finish(JsonNode run) {
    StreamClient viewer = watch(run);
    viewer.command("play");
    viewer.awaitState("finished");
    return viewer.lastFrame().get("particles");
  }

  @Test
  void aForkARestartAndAnImportAllGoOnAsTheOriginalDoes() throws Exception {
    JsonNode run = onUpload();
    JsonNode frame = steered(run).lastFrame();
    JsonNode fork = json(send(keyed(run, "/fork").POST(body(""))), 201);
    JsonNode sleeper = json(send(keyed(run, "/fork").POST(body(""))), 201);
    byte[] archive =
        http.send(keyed(run, "/archive").build(), HttpResponse.BodyHandlers.ofByteArray()).body();
    JsonNode ending = finish(run);
    assertThat(finish(fork)).isEqualTo(ending);

    boot(null, null, 4096);
    JsonNode imported =
        json(
            send(request("/api/archives").POST(HttpRequest.BodyPublishers.ofByteArray(archive))),
            201);

    for (JsonNode copy : new JsonNode[] {sleeper, imported}) {
      JsonNode snapshot = watch(copy).snapshot;
      assertThat(snapshot.get("state").asText()).isEqualTo("paused");
      assertThat(snapshot.get("frame")).isEqualTo(frame);
      assertThat(snapshot.get("changes")).hasSize(2);
      assertThat(finish(copy)).isEqualTo(ending);
    }
    var cut = HttpRequest.BodyPublishers.ofByteArray(Arrays.copyOf(archive, archive.length / 2));
    assertThat(json(send(request("/api/archives").POST(cut)), 400).get("error").asText())
        .contains("damaged");
  }

  @Test
  void aFinishedRunOpensWithoutItsData() throws Exception {
    JsonNode run = onUpload();
    finish(run);
    JsonNode result = result(run);
    JsonNode snapshot = watch(run).snapshot;
    shutDown();
    try (var connection =
            DriverManager.getConnection("jdbc:sqlite:" + dataDirectory.resolve("swarmpca.db"));
        var statement = connection.createStatement()) {
      statement.executeUpdate("DELETE FROM chunks");
    }

    boot(null, null, 4096);

    assertThat(result(run)).isEqualTo(result);
    for (String field : new String[] {"state", "frame", "history", "dataset", "settings"}) {
      assertThat(watch(run).snapshot.get(field)).isEqualTo(snapshot.get(field));
    }
  }

  @Test
  void myRunsListsRenamesAndDeletesForTheOwnerAlone() throws Exception {
    HttpResponse<String> created =
        send(request("/api/runs").POST(body("{'dataset': 'bfi', 'components': 5}")));
    JsonNode run = json(created, 201);
    watch(run).awaitState("finished");
    String path = "/api/runs/" + run.get("id").asText();
    json(send(keyed(run, "").method("PATCH", body("{'name': '<b>x</b>; DROP TABLE runs'}"))), 200);
    json(send(request(path).method("PATCH", body("{'name': 'mine'}"))), 403);
    json(send(request(path).DELETE()), 403);
    boot(null, null, 4096);

    JsonNode mine = json(send(request("/api/runs").header("Cookie", cookie(created))), 200);

    assertThat(mine).hasSize(1);
    assertThat(mine.at("/0/name").asText()).isEqualTo("<b>x</b>; DROP TABLE runs");
    assertThat(mine.at("/0/datasetId").asText()).isEqualTo("bfi");
    assertThat(mine.at("/0/key")).isEqualTo(run.get("key"));
    assertThat(json(send(request("/api/runs")), 200)).isEmpty();
    shutDown();
    assertThat(Files.readString(dataDirectory.resolve("swarmpca.db"), StandardCharsets.ISO_8859_1))
        .contains(run.get("id").asText())
        .doesNotContain(run.get("key").asText(), cookie(created).split("=", 2)[1]);

    boot(null, null, 4096);
    json(send(keyed(run, "").DELETE()), 200);
    json(send(request(path + "/result")), 404);
    assertThat(json(send(request("/api/runs").header("Cookie", cookie(created))), 200)).isEmpty();
  }

  @Test
  void anUploadIsDeletedByItsOwnerAlone() {
    HttpResponse<String> upload = post("/api/datasets?name=t.csv", "a,b\n1,2\n2,5\n4,1\n");
    String path = "/api/datasets/" + json(upload, 201).get("id").asText();
    json(send(request(path).DELETE()), 404);
    boot(null, null, 4096);
    assertThat(json(send(request(path)), 200).get("rowsUsed").asInt()).isEqualTo(3);

    json(send(request(path).header("Cookie", cookie(upload)).DELETE()), 200);

    json(send(request(path)), 404);
  }

  @Test
  void aFullStoreRefusesMoreAndKeepsWhatItHas() {
    boot(null, null, 1);
    JsonNode run = start("'iterations': 3");
    watch(run).awaitState("finished");

    HttpResponse<String> refused =
        post("/api/datasets?name=t.csv", "a,b\n" + "1,2\n2,5\n4,1\n".repeat(86_000));

    assertThat(json(refused, 413).get("error").asText()).contains("store is full");
    boot(null, null, 1);
    assertThat(watch(run).snapshot.get("history")).hasSize(4);
    start("'iterations': 3");
  }

  /** The stored files must never be regenerated: they stand for what users have. */
  @Test
  void aVersionOneStoreAndArchiveStillOpen() throws Exception {
    shutDown();
    try (InputStream old = getClass().getResourceAsStream("/stored/version-1.db")) {
      Files.copy(old, dataDirectory.resolve("swarmpca.db"), StandardCopyOption.REPLACE_EXISTING);
    }
    boot(null, null, 4096);

    JsonNode mine =
        json(
            send(request("/api/runs").header("Cookie", "swarmpca-owner=version-1-owner-00000000")),
            200);
    var archive =
        HttpRequest.BodyPublishers.ofByteArray(
            getClass().getResourceAsStream("/stored/version-1.swarmpca").readAllBytes());

    for (JsonNode run :
        new JsonNode[] {mine.get(0), json(send(request("/api/archives").POST(archive)), 201)}) {
      StreamClient viewer = watch(run);
      assertThat(viewer.snapshot.get("name").asText()).isEqualTo("Harman");
      assertThat(viewer.snapshot.get("history")).hasSize(13);
      assertThat(viewer.snapshot.get("changes")).hasSize(1);
      assertThat(Json.write(result(run).get("fit"))).startsWith("0.19668");
      viewer.tune("'iterations': 13");
      viewer.command("step");
    }
  }
}
