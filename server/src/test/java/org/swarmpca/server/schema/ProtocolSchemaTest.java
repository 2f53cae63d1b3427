package org.swarmpca.server.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swarmpca.server.schema.ProtocolSchema.CURRENT;
import static org.swarmpca.server.schema.ProtocolSchema.RELEASED;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmpca.server.cli.Cli;
import org.swarmpca.server.protocol.Json;

class ProtocolSchemaTest {
  private static final ProtocolSchema PUBLISHED =
      new ProtocolSchema("../docs/protocol.schema.json", false);

  // Never regenerate these: they stand for the files that users have saved.
  private static final Path EARLIEST_RESULT = Path.of("src/test/resources/results/version-1.json");
  private static final Path RELEASED_RESULT = Path.of("src/test/resources/released/result.json");

  private static ObjectNode json(String singleQuoted) {
    return Json.readObject(singleQuoted.replace('\'', '"'), "");
  }

  private static ObjectNode read(Path file) throws IOException {
    return Json.readObject(Files.readString(file), "");
  }

  @Test
  void isAJsonSchemaWhoseTablesNameItsDefinitions() {
    var metaSchema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));
    assertThat(metaSchema.validate(CURRENT.json)).isEmpty();
    JsonNode definitions = CURRENT.json.get("$defs");
    assertThat(CURRENT.json.get("x-routes").valueStream().flatMap(JsonNode::valueStream))
        .allMatch(name -> definitions.has(name.asText()));
    assertThat(
            definitions
                .at("/LaterMessage/properties/type/not/enum")
                .valueStream()
                .map(JsonNode::asText))
        .containsExactlyInAnyOrderElementsOf(CURRENT.messages("ServerMessage").keySet());
  }

  /** Replies alone would not show the loss of a route, a request's field or an optional field. */
  @Test
  void keepsAllThatTheReleaseHad() {
    assertThat(CURRENT.routes()).containsAll(RELEASED.routes());
    for (String union : List.of("ServerMessage", "ClientMessage")) {
      assertThat(CURRENT.messages(union)).containsAllEntriesOf(RELEASED.messages(union));
    }
    for (var definition : RELEASED.json.get("$defs").properties()) {
      String name = definition.getKey();
      JsonNode kept = CURRENT.flat(name).path("properties");
      assertThat(RELEASED.flat(name).path("properties").properties())
          .as(name)
          .allMatch(field -> kept.has(field.getKey()));
    }
  }

  @Test
  void asPublishedAllowsLaterFieldsAndMessages() throws IOException {
    PUBLISHED.check("Result", read(RELEASED_RESULT).put("later", 1));
    PUBLISHED.check("StreamMessage", json("{'type': 'viewers', 'count': 2, 'later': 1}"));
    PUBLISHED.check("StreamMessage", json("{'type': 'later'}"));
    assertThatThrownBy(() -> PUBLISHED.check("StreamMessage", json("{'type': 'viewers'}")))
        .hasMessageContaining("Not a StreamMessage");
  }

  @Test
  void storedResultsConformAndScoreAlike() throws IOException {
    CURRENT.check("Result", read(EARLIEST_RESULT));
    Conformance.checkOutput("fit", read(RELEASED_RESULT));
    // ScoreCommandTest checks the earliest file's scores against NumPy's.
    String rows = " src/test/resources/inputs/likert-words.csv";
    Cli released = Cli.run("score " + RELEASED_RESULT + rows);
    assertThat(released.out()).as(released.err()).hasLineCount(61);
    assertThat(released.out()).isEqualTo(Cli.run("score " + EARLIEST_RESULT + rows).out());
  }

  @ParameterizedTest
  @CsvSource({
    "'', fit",
    "'', proof",
    "/settings, social",
    "/diagnostics, alpha",
    "/stability, resamples",
    "/comparison/moved/0, from",
    "/reading/columns/1, used"
  })
  void refusesAMissingMistypedOrUnknownField(String parent, String field) throws IOException {
    ObjectNode missing = read(RELEASED_RESULT);
    missing.withObject(parent).remove(field);
    ObjectNode mistyped = read(RELEASED_RESULT);
    mistyped.withObject(parent).put(field, "text");
    // The release's schema objects first, whatever the current one has been changed to allow.
    for (JsonNode broken : List.of(missing, mistyped)) {
      assertThatThrownBy(() -> Conformance.checkOutput("fit", broken))
          .hasMessageContainingAll("released/protocol.schema.json", field);
    }
    assertThatThrownBy(() -> CURRENT.check("Result", mistyped)).hasMessageContaining(field);

    ObjectNode unknown = read(RELEASED_RESULT);
    unknown.withObject(parent).put("surplus", 1);
    assertThatThrownBy(() -> Conformance.checkOutput("fit", unknown))
        .hasMessageContainingAll("docs/protocol.schema.json", "surplus");
  }

  @Test
  void refusesWhatItDoesNotList() {
    assertThatThrownBy(() -> Conformance.checkReply("GET", "/api/later", 200, "{}"))
        .hasMessageContaining("is not in docs/protocol.schema.json");
    assertThatThrownBy(() -> Conformance.checkReply("DELETE", "/api/runs/a", 202, "{}"))
        .hasMessageContaining("another status");
    assertThatThrownBy(() -> Conformance.checkReply("GET", "/api/health", 200, null))
        .hasMessageContaining("should be a Health");
    assertThatThrownBy(() -> Conformance.checkReply("GET", "/api/later", 404, "{}"))
        .hasMessageContaining("'error'");
    assertThatThrownBy(
            () -> Conformance.checkRequest("PATCH", "/api/runs/a", () -> "{\"later\": 1}"))
        .hasMessageContaining("'later'");
    assertThatThrownBy(() -> Conformance.checkMessage(json("{'type': 'later'}")))
        .hasMessageContaining("is not in docs/protocol.schema.json");
    assertThatThrownBy(() -> Conformance.checkCommand(json("{'type': 'tune', 'key': 'k'}")))
        .hasMessageContaining("'settings'");
  }
}
