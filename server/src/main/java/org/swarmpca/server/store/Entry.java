package org.swarmpca.server.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swarmpca.server.report.Json;
import org.swarmpca.table.Dataset;

/** A data set on offer, with what the page shows about it. */
public record Entry(
    String id,
    Origin origin,
    Dataset data,
    Map<String, String> labels,
    int components,
    @Nullable String description,
    @Nullable String credit) {

  /** How a data set reached the server. */
  public enum Origin {
    FILE,
    SAMPLE,
    UPLOAD
  }

  /** A user's own data, under a new id. */
  static Entry own(Origin origin, Dataset data) {
    // Only a place to start: about as many components as variables in each.
    int components = (int) Math.min(8, Math.sqrt(data.moments().variables().size()) + 0.5);
    return new Entry(Tokens.next(), origin, data, Map.of(), components, null, null);
  }

  public ObjectNode toJson() {
    List<String> variables = data.moments().variables();
    return Json.object()
        .put("id", id)
        .put("name", data.name())
        .put("origin", origin.name().toLowerCase(Locale.ROOT))
        .put("description", description)
        .put("credit", credit)
        .put("kind", data.isMatrix() ? "matrix" : "rows")
        .put("rowsRead", Json.orNull(data.rowsRead()))
        .put("rowsUsed", Json.orNull(data.rowsUsed()))
        .put("components", components)
        .putPOJO("variables", variables)
        .putPOJO("labels", variables.stream().map(labels::get).toList())
        .putPOJO("warnings", data.warnings());
  }

  /** As shown to anyone who watches a run: an upload's id would let them use the data. */
  public ObjectNode toJsonForViewers() {
    return origin == Origin.UPLOAD ? toJson().without("id") : toJson();
  }
}
