package org.swarmpca.server.protocol;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.swarmpca.model.BadInputException;

/** The one JSON configuration. */
public final class Json {
  public static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  record Sample(double value) {}

  private Json() {}

  /** Loads the classes that writing a record needs. */
  public static void warmUp() {
    write(object().putPOJO("sample", MAPPER.valueToTree(List.of(new Sample(0)))));
  }

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  public static String write(@Nullable Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Parses what this program wrote itself. */
  public static <T> T read(String text, Class<T> type) {
    try {
      return MAPPER.readValue(text, type);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Parses what a client sent; {@code example} shows it what was expected. */
  public static ObjectNode readObject(String text, String example) {
    String advice = "Send one JSON object, such as " + example + ".";
    try {
      JsonNode parsed = MAPPER.readTree(text);
      if (parsed instanceof ObjectNode object) {
        return object;
      }
      throw new BadInputException("That is not a JSON object. " + advice);
    } catch (JsonProcessingException e) {
      throw new BadInputException("That is not valid JSON. " + advice, e);
    }
  }

  /** A client's value, short enough to quote in an error. */
  public static String quote(JsonNode value) {
    String text = value.isMissingNode() ? "nothing" : value.toString();
    return text.length() > 60 ? text.substring(0, 57) + "..." : text;
  }

  /** The numbers, with null for any that is undefined. */
  public static ArrayNode numbers(double[] values) {
    ArrayNode array = MAPPER.createArrayNode();
    for (double value : values) {
      array.add(orNull(value));
    }
    return array;
  }

  public static @Nullable Double orNull(double value) {
    return Double.isFinite(value) ? value : null;
  }

  public static @Nullable Double orNull(OptionalDouble value) {
    return orNull(value.orElse(Double.NaN));
  }

  public static @Nullable Integer orNull(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : null;
  }

  public static @Nullable Long orNull(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }
}
