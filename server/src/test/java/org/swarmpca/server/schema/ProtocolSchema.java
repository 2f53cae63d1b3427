package org.swarmpca.server.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.swarmpca.server.protocol.Json;

/** One schema file: its definitions, and its tables of routes, messages and commands. */
public final class ProtocolSchema {
  /** The published schema, closed so that a field it does not describe is a fault. */
  public static final ProtocolSchema CURRENT =
      new ProtocolSchema("../docs/protocol.schema.json", true);

  /** What programs written against the release rely on. Never edit or regenerate the file. */
  static final ProtocolSchema RELEASED =
      new ProtocolSchema("src/test/resources/released/protocol.schema.json", false);

  private static final String ADDRESS = "urn:swarmpca:protocol";

  final JsonNode json;
  private final String file;
  private final SchemaRegistry registry;
  private final Map<String, Schema> compiled = new ConcurrentHashMap<>();

  ProtocolSchema(String file, boolean closed) {
    this.file = file;
    try {
      json = Json.MAPPER.readTree(new File(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ObjectNode root = Json.object();
    ObjectNode definitions = root.putObject("$defs");
    json.get("$defs")
        .forEachEntry((name, given) -> definitions.set(name, closed ? close(flat(name)) : given));
    // A hint for the page's generator, which the validator would warn of.
    definitions.findParents("tsType").forEach(parent -> ((ObjectNode) parent).remove("tsType"));
    registry =
        SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            builder -> builder.schemas(Map.of(ADDRESS, root.toString())));
  }

  /** A definition with the fields of those it extends. Closing those apart would refuse its own. */
  ObjectNode flat(String name) {
    ObjectNode own = json.required("$defs").required(name).deepCopy();
    for (JsonNode reference : own.path("allOf")) {
      JsonNode base = flat(nameOf(reference));
      base.path("properties").forEachEntry(own.withObjectProperty("properties")::putIfAbsent);
      base.path("required").forEach(own.withArrayProperty("required")::add);
    }
    return own.without("allOf");
  }

  private static JsonNode close(JsonNode schema) {
    schema.path("properties").forEach(ProtocolSchema::close);
    for (String keyword : List.of("anyOf", "oneOf")) {
      schema.path(keyword).forEach(ProtocolSchema::close);
    }
    if (schema instanceof ObjectNode object) {
      close(object.path("items"));
      close(object.path("additionalProperties"));
      if (object.has("properties") && !object.has("additionalProperties")) {
        object.put("additionalProperties", false);
      }
    }
    return schema;
  }

  private static String nameOf(JsonNode reference) {
    return reference.required("$ref").asText().substring("#/$defs/".length());
  }

  /** Throws an AssertionError that lists where the value departs from the definition. */
  void check(String definition, JsonNode value) {
    var faults =
        compiled
            .computeIfAbsent(
                definition,
                name -> registry.getSchema(SchemaLocation.of(ADDRESS + "#/$defs/" + name)))
            .validate(value);
    if (!faults.isEmpty()) {
      throw new AssertionError(
          "Not a %s as %s has it: %s"
              .formatted(definition, file, faults.stream().limit(20).toList()));
    }
  }

  /** The routes, such as {@code GET /api/runs/{id}/result}. */
  public List<String> routes() {
    return json.get("x-routes").propertyStream().map(Map.Entry::getKey).toList();
  }

  /** The first route that matches. */
  public Optional<String> route(String method, String path) {
    return routes().stream()
        .filter(route -> (method + " " + path).matches(route.replaceAll("\\{\\w+}", "[^/]+")))
        .findFirst();
  }

  /** The definition of a route's {@code request}, or of its reply with some status. */
  Optional<String> body(String route, String requestOrStatus) {
    return Optional.ofNullable(json.get("x-routes").path(route).path(requestOrStatus).textValue());
  }

  /** The definition for each {@code type} of ServerMessage or of ClientMessage. */
  public Map<String, String> messages(String union) {
    var definitions = new LinkedHashMap<String, String>();
    for (JsonNode reference : json.get("$defs").required(union).required("oneOf")) {
      String name = nameOf(reference);
      JsonNode type = json.get("$defs").required(name).requiredAt("/properties/type");
      (type.has("const") ? List.of(type.get("const")) : type.required("enum"))
          .forEach(each -> definitions.put(each.asText(), name));
    }
    return definitions;
  }

  /** The definition of what a command prints with {@code --json}. */
  Optional<String> output(String command) {
    return Optional.ofNullable(json.get("x-commands").path(command).textValue());
  }
}
