package org.swarmpca.server.result;

import org.swarmpca.server.render.json.ReadingJson;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmpca.analysis.Exploration;
import org.swarmpca.analysis.Factorability;
import org.swarmpca.analysis.Scree;
import org.swarmpca.internal.Parameter;
import org.swarmpca.search.Settings;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.table.Dataset;

/** What exploring a data set has found so far. */
public record ExploreReport(
    Dataset data, Settings settings, Factorability factorability, Scree scree, Exploration range) {

  public static final Parameter MAX_COMPONENTS =
      new Parameter(
          "maxComponents",
          "Most components",
          Parameter.Kind.INTEGER,
          1,
          200,
          8,
          "The largest number of components to fit.");

  /** Does all but the fits, which by default go a little past the suggestion. */
  public static ExploreReport begin(
      Dataset data, Settings settings, @Nullable Integer most, BooleanSupplier cancelled) {
    Scree scree = Scree.of(data.moments(), settings, cancelled);
    int usual = Math.max((int) MAX_COMPONENTS.usual(), scree.suggestedComponents() + 3);
    Settings upTo = settings.withComponents(most == null ? usual : most);
    return new ExploreReport(
        data,
        settings,
        Factorability.of(data.moments()),
        scree,
        Exploration.of(data.moments(), upTo, scree));
  }

  /** The share of the fits that are done. */
  public double progress() {
    return range.fits().length / (double) range.maxComponents();
  }

  public List<String> notes() {
    return Stream.of(factorability.notes(), scree.notes(), range.notes())
        .flatMap(List::stream)
        .toList();
  }

  public ObjectNode json() {
    List<String> variables = data.moments().variables();
    ObjectNode json =
        Json.object()
            .putPOJO("variables", variables)
            .put("rowsRead", Json.orNull(data.rowsRead()))
            .put("rowsUsed", Json.orNull(data.rowsUsed()))
            .put("scale", settings.scaling().toString())
            .put("seed", settings.seed())
            .putPOJO("eigenvalues", scree.eigenvalues())
            .putPOJO("shares", scree.shares())
            .putPOJO("parallel", scree.parallel().orElse(null))
            .put("parallelComponents", Json.orNull(scree.parallelComponents()))
            .put("kmo", Json.orNull(factorability.kmo()))
            .putPOJO(
                "kmoPerVariable", factorability.kmoPerVariable().map(Json::numbers).orElse(null))
            .putPOJO("bartlett", bartlett())
            .putPOJO("loadings", range.pcaLoadings().toArray());
    ReadingJson.addTo(json, data);
    ArrayNode list = json.putArray("fits");
    double[] fits = range.fits();
    double[] pcaFits = range.pcaFits();
    for (int k = 0; k < fits.length; k++) {
      list.addObject().put("components", k + 1).put("fit", fits[k]).put("pcaFit", pcaFits[k]);
    }
    return json.put("suggestedComponents", scree.suggestedComponents())
        .put("reason", scree.reason())
        .putPOJO("notes", notes())
        .putPOJO("warnings", data.warnings());
  }

  private @Nullable ObjectNode bartlett() {
    return factorability.bartlettChiSquare().isEmpty()
        ? null
        : Json.object()
            .put("chiSquare", factorability.bartlettChiSquare().getAsDouble())
            .put("df", factorability.bartlettDf())
            .put("p", Json.orNull(factorability.bartlettP()));
  }
}
