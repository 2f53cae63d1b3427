package org.swarmpca.server.render.figure;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.swarmpca.server.protocol.Json;

/**
 * The colours of {@code palette.json}, which the page is built with too. The components' hues are
 * after Okabe and Ito: first at a lightness that shows on light and dark, then darker, then paler.
 */
final class Palette {
  private static final JsonNode COLORS = read();
  private static final List<String> CATEGORIES =
      COLORS
          .path("components")
          .valueStream()
          .flatMap(JsonNode::valueStream)
          .map(JsonNode::asText)
          .toList();

  private Palette() {}

  private static JsonNode read() {
    try (InputStream in = Palette.class.getResourceAsStream("palette.json")) {
      return Json.MAPPER.readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String category(int index) {
    return CATEGORIES.get(index % CATEGORIES.size());
  }

  static String signed(double value) {
    return COLORS.path(value < 0 ? "negative" : "positive").asText();
  }
}
