package org.swarmpca.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatasetRoutesTest extends ServerFixture {
  private static final String TABLE =
      "id,a,b,town\n7,1,2,La Paz\n8,2,99,Cali\n9,6,9,La Paz\n12,3,1,La Paz\n";

  private List<Path> kept() throws IOException {
    try (Stream<Path> files = Files.walk(dataDirectory)) {
      return files.filter(file -> file.getFileName().toString().startsWith("data-")).toList();
    }
  }

  @Test
  void aRereadTakesTheUploadsPlace() {
    HttpResponse<String> response = post("/api/datasets?name=t.csv&missing-values=99", TABLE);
    JsonNode first = json(response, 201);
    String cookie = response.headers().firstValue("Set-Cookie").orElseThrow().split(";", 2)[0];
    assertThat(first.get("rowsUsed").asInt()).isEqualTo(3);
    assertThat(first.at("/options/missingValues/0").asText()).isEqualTo("99");
    assertThat(first.at("/reading/preview/1/3").asText()).isEqualTo("Cali");

    JsonNode second =
        json(
            send(
                request("/api/datasets/" + first.get("id").asText() + "/reread")
                    .header("Cookie", cookie)
                    .POST(HttpRequest.BodyPublishers.ofString("{\"include\": [\"id\"]}"))),
            201);

    assertThat(second.get("variables")).hasSize(3);
    assertThat(second.get("rowsUsed").asInt()).isEqualTo(4);
    assertThat(send(request("/api/datasets").header("Cookie", cookie)).body())
        .contains(second.get("id").asText())
        .doesNotContain(first.get("id").asText(), "preview");
    assertThat(json(send(request("/api/datasets/" + second.get("id").asText())), 200))
        .isEqualTo(second);
  }

  @Test
  void anUnreadableFileIsKeptOnlyIfOptionsCouldHelp() throws IOException {
    assertThat(json(post("/api/datasets", ""), 400).has("upload")).isFalse();
    assertThat(kept()).isEmpty();

    JsonNode refusal = json(post("/api/datasets", "a,b\nlo,hi\nhi,hi\nlo,lo\n"), 400);
    assertThat(refusal.at("/reading/columns/0/values")).hasSize(2);
    String reread = "/api/datasets/" + refusal.get("upload").asText() + "/reread";
    assertThat(json(post(reread, "{\"answerOrder\": [[\"lo\", \"hi\"]]}"), 201).get("variables"))
        .hasSize(2);

    assertThat(kept()).hasSize(1);
    shutDown();
    assertThat(kept()).isEmpty();
  }

  @Test
  void aSampleKeepsItsLabelsWhenReread() {
    JsonNode data = json(post("/api/datasets/bfi/reread", "{\"columns\": [\"A1:A5\"]}"), 201);
    assertThat(data.get("origin").asText()).isEqualTo("upload");
    assertThat(data.get("labels")).hasSize(5).allMatch(JsonNode::isTextual);
  }

  @Test
  void viewersSeeNoCells() {
    String id = json(post("/api/datasets", TABLE), 201).get("id").asText();
    JsonNode run = json(post("/api/runs", "{\"dataset\": \"" + id + "\", \"components\": 1}"), 201);
    StreamClient viewer = watch(run);
    viewer.awaitState("finished");
    assertThat(viewer.snapshot.toString()).doesNotContain("La Paz", "\"reading\"");
    assertThat(result(run).toString()).contains("\"reading\"").doesNotContain("La Paz");
  }

  @Test
  void generatedDataKnowTheirComponents() {
    JsonNode data = json(post("/api/datasets/generate", "{\"rows\": 50, \"sizes\": [4, 3]}"), 201);
    assertThat(data.get("components").asInt()).isEqualTo(2);
    assertThat(data.get("variables")).hasSize(7);
    assertThat(data.get("rowsUsed").asInt()).isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /bfi/reread  | {"colums": []}                   | 400 | Unknown option
          /bfi/reread  | {"columns": "A1"}                | 400 | a list of names
          /bfi/reread  | {"columns": ["Z9"]}              | 400 | No column matches
          /none/reread | {}                               | 404 | no such data set
          /generate    | {"rows": 90000000, "sizes": [3]} | 400 | rows must be
          /generate    | {"rows": 9}                      | 400 | sizes is required
          /generate    | {"rows": 9, "Sizes": [3]}        | 400 | Unknown field
          ?decimal=dot | a,b                              | 400 | point, comma
          """)
  void aBadRequestIsExplained(String path, String body, int status, String cause) {
    assertThat(json(post("/api/datasets" + path, body), status).get("error").asText())
        .contains(cause);
  }
}
