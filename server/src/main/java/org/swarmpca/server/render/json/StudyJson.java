package org.swarmpca.server.render.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.swarmpca.analysis.Study;
import org.swarmpca.search.Settings;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.protocol.SettingsJson;
import org.swarmpca.server.result.Spread;
import org.swarmpca.server.render.terminal.ResultText;
import org.swarmpca.table.Dataset;

/** A study of at least one round, as JSON and as text. */
public final class StudyJson {
  private StudyJson() {}

  public static ObjectNode json(Dataset data, Study study) {
    Settings first = study.contenders().get(0);
    ObjectNode json =
        Json.object()
            .put("components", first.components())
            .put("scale", first.scaling().toString())
            .put("seed", first.seed())
            .put("runs", study.rounds())
            .put("bestFit", study.bestFit());
    json.putNull("optimum");
    study.optimum().ifPresent(optimum -> json.put("optimum", optimum));
    ArrayNode methods = json.putArray("methods");
    for (int i = 0; i < study.contenders().size(); i++) {
      Spread fits = Spread.of(study.fits(i));
      Spread millis = Spread.ofMillis(study.times(i));
      methods
          .addObject()
          .put("method", study.contenders().get(i).method().toString())
          .putPOJO("settings", SettingsJson.live(study.contenders().get(i)))
          .putPOJO("fits", study.fits(i))
          .put("successRate", study.successRate(i))
          .put("bestFit", fits.least())
          .put("medianFit", fits.median())
          .put("worstFit", fits.most())
          .put("bestMillis", millis.least())
          .put("medianMillis", millis.median())
          .put("meanMillis", millis.mean())
          .put("worstMillis", millis.most());
    }
    ReadingJson.addTo(json.putPOJO("variables", data.moments().variables()), data);
    return json.putPOJO("warnings", data.warnings());
  }

  public static String table(Dataset data, Study study) {
    Settings first = study.contenders().get(0);
    var text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                """
                %s
                %s, scale %s; %s of each method from seed %d

                                   Fit                                  Time (ms)
                Method   Success         best      median       worst       best   median     mean    worst
                """,
                ResultText.describe(data),
                ResultText.count(first.components(), "component"),
                first.scaling(),
                ResultText.count(study.rounds(), "run"),
                first.seed()));
    for (int i = 0; i < study.contenders().size(); i++) {
      Spread fits = Spread.of(study.fits(i));
      Spread millis = Spread.ofMillis(study.times(i));
      text.append(
          String.format(
              Locale.ROOT,
              "%-8s %6.1f%%   %.8f  %.8f  %.8f   %8.1f %8.1f %8.1f %8.1f\n",
              study.contenders().get(i).method(),
              100 * study.successRate(i),
              fits.least(),
              fits.median(),
              fits.most(),
              millis.least(),
              millis.median(),
              millis.mean(),
              millis.most()));
    }
    return text
        + String.format(
            Locale.ROOT,
            "\nSuccess is a fit within 1e-8 of the %s, %.8f.\n",
            study.optimum().isPresent() ? "proved optimum" : "best found",
            study.optimum().orElseGet(study::bestFit));
  }
}
