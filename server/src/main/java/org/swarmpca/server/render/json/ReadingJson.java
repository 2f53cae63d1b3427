package org.swarmpca.server.render.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.swarmpca.internal.Reading;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.render.terminal.ResultText;
import org.swarmpca.server.render.terminal.Terminal;
import org.swarmpca.table.Dataset;

/** What was read, for a result: no cells of the file, since anyone watching a run may see it. */
public final class ReadingJson {
  private static final int MOST_NAMED = 8;

  private ReadingJson() {}

  /** Adds {@code labels}, one for each variable, and {@code reading}. */
  public static void addTo(ObjectNode result, Dataset data) {
    result.putPOJO("labels", data.moments().variables().stream().map(data.labels()::get).toList());
    ObjectNode reading = Json.MAPPER.valueToTree(Reading.of(data));
    reading.remove("preview");
    for (JsonNode column : reading.path("columns")) {
      ((ObjectNode) column).remove("values");
      if (!column.path("used").asBoolean()) {
        ((ObjectNode) column).putNull("min").putNull("max").putNull("coding");
      }
    }
    result.set("reading", reading);
  }

  /** One or two lines for a terminal. */
  public static String summary(Dataset data) {
    Reading reading = Reading.of(data);
    List<String> parts = new ArrayList<>();
    parts.add(
        switch (reading.format()) {
          case "xlsx" -> "sheet \"" + reading.sheet() + "\"";
          case "sav" -> "an SPSS file";
          default ->
              "%s text, separator %s, decimal %s"
                  .formatted(reading.encoding(), reading.separator(), reading.decimal());
        });
    long coded =
        reading.columns().stream().filter(c -> c.used() && c.kind().equals("answers")).count();
    if (coded > 0) {
      parts.add(ResultText.count(coded, "column") + " of words coded");
    }
    if (reading.columns().stream().anyMatch(column -> column.used() && column.missing() > 0)) {
      parts.add("missing values: " + reading.missing());
    }
    String text = Terminal.plain("Read as " + String.join("; ", parts)) + "\n";
    List<String> leftOut = data.leftOut();
    if (leftOut.isEmpty()) {
      return text;
    }
    int shown = Math.min(MOST_NAMED, leftOut.size());
    return text
        + Terminal.plain("Left out: " + String.join(", ", leftOut.subList(0, shown)))
        + (shown < leftOut.size() ? " and " + (leftOut.size() - shown) + " more\n" : "\n");
  }
}
