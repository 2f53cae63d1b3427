package org.swarmpca.server.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.swarmpca.model.BadInputException;
import org.swarmpca.search.Search;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.protocol.PartitionJson;

/**
 * Something done to a search between two iterations. A run's settings and its changes are all it
 * takes to repeat it exactly.
 *
 * @param iteration the last iteration before it
 * @param fields the command's {@code settings}, {@code assignment} or {@code pins}
 */
public record Change(int iteration, Command.Type type, ObjectNode fields) {
  /** One entry of the {@code changes} that a run is started with. */
  public static Change parse(JsonNode json) {
    JsonNode iteration = json.path("iteration");
    if (json instanceof ObjectNode object && iteration.isInt() && iteration.asInt() >= 0) {
      Command.Type type = Command.Type.named(json.path("command").asText());
      if (type.changesSearch()) {
        return new Change(iteration.asInt(), type, object);
      }
    }
    throw new BadInputException(
        "Each change needs an iteration and a command: tune, scatter, inject or pin.");
  }

  /** One that a run has announced. */
  public static Change read(String stored) {
    return parse(Json.read(stored, ObjectNode.class));
  }

  /** Applies it whole or not at all, and returns the settings then in force. */
  public LiveSettings applyTo(Search search, List<String> variables, double pace) {
    var settings = new LiveSettings(search.settings(), pace);
    switch (type) {
      case TUNE -> {
        if (!(fields.path("settings") instanceof ObjectNode changes)) {
          throw new BadInputException("tune needs an object of settings, such as {\"social\": 2}.");
        }
        // A change as announced lists every setting, not only those that were given.
        LiveSettings given = settings.with(changes);
        settings = fields.has("changed") ? settings.matching(changes) : given;
        search.tune(settings.search());
      }
      case PIN -> {
        var pins = PartitionJson.readPins(fields.path("pins"), variables);
        search.tune(search.settings().withPins(pins));
      }
      case INJECT -> search.inject(PartitionJson.readAssignment(fields.path("assignment")));
      default -> search.scatter();
    }
    return new LiveSettings(search.settings(), settings.pace());
  }
}
