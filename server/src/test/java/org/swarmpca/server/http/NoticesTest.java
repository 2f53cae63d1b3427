package org.swarmpca.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Warnings and refusals, as programs, the page and watchers get them. */
class NoticesTest extends ServerFixture {
  private static final String PRESENTER = "p".repeat(24);
  private static final String[] CELLS = {"Lovelace", "Prefer not to say", "7,531", "-999 in"};
  private static final String AS_RELEASED =
      "UPDATE runs SET about = json_remove(about, '$.dataset.notices')";
  private static final String LOSE_DATA = "UPDATE runs SET dataset = 'gone'";

  private JsonNode upload;

  /** A finished run on a file that has each of the {@link #CELLS} quoted in a warning. */
  private JsonNode finishedRun() {
    String table =
        "a;b;c;d\n"
            + "1;2;Agree;7,531\n2;5;Disagree;2,642\n4;1;Strongly agree;3,753\n3;3;Agree;1,864\n"
                .repeat(15)
            + "Ada Lovelace;3;Agree;1,864\n2;-999;Disagree;2,642\n1;2;Prefer not to say;3,753\n";
    upload = json(post("/api/datasets?name=t.csv", table), 201);
    JsonNode run = run("'components': 2, 'pace': 0, 'dataset': " + upload.get("id"));
    watch(run).awaitState("finished");
    return run;
  }

  private byte[] bytes(HttpRequest.Builder request) throws Exception {
    var response = http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    assertThat(response.statusCode()).isEqualTo(200);
    return response.body();
  }

  private void assertWatchersSeeNoCells(JsonNode run) throws Exception {
    String path = "/api/runs/" + run.get("id").asText();
    var workbook = new StringBuilder();
    byte[] zipped = bytes(request(path + "/export/result.xlsx").POST(body("{}")));
    try (var zip =
        new ZipFile(Files.write(dataDirectory.resolve("result.xlsx"), zipped).toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        workbook.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    assertThat(
            List.of(
                watch(run).snapshot.toString(),
                result(run).toString(),
                post(path + "/analysis", "{\"tables\": true}").body(),
                post(path + "/export/result.json", "{}").body(),
                post(path + "/export/report.html", "{}").body(),
                workbook.toString()))
        .allSatisfy(
            seen -> assertThat(seen).contains("its owner has the details").doesNotContain(CELLS));
  }

  private void alterStore(String... statements) throws SQLException {
    shutDown();
    try (Connection database =
            DriverManager.getConnection("jdbc:sqlite:" + dataDirectory.resolve("swarmpca.db"));
        Statement statement = database.createStatement()) {
      for (String sql : statements) {
        assertThat(statement.executeUpdate(sql)).isPositive();
      }
    }
  }

  @Test
  void programsKeepTheFlagsAndThePageGetsItsControls() {
    JsonNode run = finishedRun();

    assertThat(upload.get("notices").findValuesAsText("code"))
        .contains(
            "cells-unreadable",
            "answers-taken-as-missing",
            "missing-code-suspected",
            "decimal-mark-in-doubt",
            "rows-dropped")
        .hasSize(upload.get("warnings").size());
    assertThat(upload.get("warnings").toString()).contains(CELLS).contains("(--missing-values)");
    assertThat(upload.get("notices").toString())
        .contains(CELLS)
        .contains("(under “Missing values” on the Data tab)")
        .doesNotContain("--");
    assertThat(watch(run).snapshot.at("/dataset/notices")).isEqualTo(upload.get("notices"));
  }

  @Test
  void aRefusedFileHasANoticeBesideItsError() {
    JsonNode refusal = json(post("/api/datasets?matrix=true", "a,b\n1,2\n2,5\n4,1\n7,7\n"), 400);

    assertThat(refusal.get("error").asText()).contains("--no-matrix");
    assertThat(refusal.at("/notice/message").asText())
        .contains("“Rows of data” under “Holds”")
        .doesNotContain("--");
  }

  @Test
  void aFailedJobHasANoticeBesideItsMessage() throws InterruptedException {
    // Each pair of variables shares three rows, so hardly any resample keeps enough of them all.
    var table = new StringBuilder("a,b,c,d,e,f,g,h,i,j\n");
    for (int j = 0; j < 10; j++) {
      for (int k = 0; k < j; k++) {
        for (int value = 1; value <= 3; value++) {
          var cells = new ArrayList<>(Collections.nCopies(10, ""));
          cells.set(j, "" + value);
          cells.set(k, "" + value);
          table.append(String.join(",", cells)).append('\n');
        }
      }
    }
    JsonNode sparse = json(post("/api/datasets?missing=pairwise", table.toString()), 201);
    JsonNode run = run("'components': 2, 'paused': true, 'dataset': " + sparse.get("id"));
    String job = job("bootstrap", "'run': " + run.get("id"));
    JsonNode status = json(send(request(job)), 200);
    while (status.get("state").asText().equals("running")) {
      Thread.sleep(20);
      status = json(send(request(job)), 200);
    }

    assertThat(status.get("message").asText()).contains("too sparse", "(--exclude)");
    assertThat(status.at("/notice/message").asText())
        .contains("too sparse", "under “Columns”")
        .doesNotContain("--");
  }

  @Test
  void aSharedServerShowsWatchersNoCells() throws Exception {
    boot(PRESENTER, null, 4096);
    assertWatchersSeeNoCells(finishedRun());
    assertThat(upload.get("notices").toString()).contains(CELLS);
  }

  @Test
  void norThoseOfARunOrArchiveMadeInPrivate() throws Exception {
    JsonNode run = finishedRun();
    boot(null, null, 4096);
    var archive = HttpRequest.BodyPublishers.ofByteArray(bytes(keyed(run, "/archive")));
    assertThat(result(run).toString()).contains(CELLS);

    boot(PRESENTER, null, 4096);
    assertWatchersSeeNoCells(run);
    assertWatchersSeeNoCells(json(send(request("/api/archives").POST(archive)), 201));

    alterStore(LOSE_DATA);
    boot(PRESENTER, null, 4096);
    assertThat(watch(run).snapshot.toString() + result(run))
        .contains("A warning is hidden", "Dropped 2 rows")
        .doesNotContain(CELLS);
  }

  @Test
  void aRunStoredWithoutNoticesGetsThemFromItsData() throws Exception {
    JsonNode run = finishedRun();
    alterStore(AS_RELEASED);

    boot(null, null, 4096);
    assertThat(watch(run).snapshot.at("/dataset/notices")).isEqualTo(upload.get("notices"));
    boot(PRESENTER, null, 4096);
    assertWatchersSeeNoCells(run);
  }

  @Test
  void withoutItsDataItKeepsItsWarningsLessTheFlags() throws Exception {
    JsonNode run = finishedRun();
    alterStore(AS_RELEASED, LOSE_DATA);

    boot(null, null, 4096);
    JsonNode dataset = watch(run).snapshot.get("dataset");
    assertThat(dataset.get("warnings")).isEqualTo(upload.get("warnings"));
    assertThat(result(run).get("warnings")).isEqualTo(upload.get("warnings"));
    assertThat(dataset.get("notices")).hasSameSizeAs(upload.get("warnings"));
    assertThat(dataset.get("notices").toString()).contains(CELLS).doesNotContain("--");
  }

  @Test
  void theSettingsListTheFormats() {
    JsonNode formats = json(send(request("/api/settings")), 200).get("formats");

    assertThat(formats.findValuesAsText("name")).startsWith("text").contains("xlsx", "sav");
    assertThat(formats.get(0).toString()).contains("\".csv\"", "\"skipRows\"");
  }
}
