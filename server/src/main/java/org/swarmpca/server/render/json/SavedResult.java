package org.swarmpca.server.render.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.result.Annotations;
import org.swarmpca.table.Scorer;

/** What the score command needs of a result JSON. */
public record SavedResult(Scorer scorer, List<String> names) {
  private static final String ADVICE = "Give the result.json that fit --out or the page saved.";

  public static SavedResult read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(Json.MAPPER.readTree(in));
    } catch (JsonProcessingException | CharConversionException e) {
      throw new BadInputException(file + ": This is not JSON, or is cut short. " + ADVICE, e);
    } catch (IOException e) {
      throw new BadInputException(
          file + ": The file is not there, or cannot be read. " + ADVICE, e);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  private static SavedResult parse(JsonNode json) {
    JsonNode version = json.path("formatVersion");
    if (version.isInt() && version.asInt() > ResultJson.FORMAT_VERSION) {
      throw new BadInputException(
          "This result is in format %s, from a newer swarmpca. Update to read it."
              .formatted(version));
    } else if (!version.isInt() || version.asInt() < 1 || !json.has("assignment")) {
      throw new BadInputException("This is not a swarmpca result. " + ADVICE);
    } else if (json.path("scoring").isNull()) {
      throw new BadInputException(
          "This result is of a matrix, which has no means to centre rows by. Fit the raw data.");
    }
    Scorer scorer =
        Scorer.fromMap(Json.MAPPER.convertValue(json, new TypeReference<Map<String, Object>>() {}));
    List<String> names = json.path("names").valueStream().map(name -> name.asText("")).toList();
    return new SavedResult(scorer, Annotations.of(scorer.components(), names).names());
  }
}
