package org.swarmpca.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FigureRoutesTest extends ServerFixture {
  private static final double SIDE = 560;

  private HttpResponse<String> ask(JsonNode run, String route, String body) {
    return send(keyed(run, "/" + route).POST(body(body)));
  }

  private static List<MatchResult> find(String pattern, String svg) {
    return Pattern.compile(pattern).matcher(svg).results().toList();
  }

  private static double share(JsonNode axis, JsonNode score) {
    double low = axis.get("low").asDouble();
    return (score.asDouble() - low) / (axis.get("high").asDouble() - low);
  }

  @ParameterizedTest
  @ValueSource(strings = {"standardize", "center", "none"})
  void thePageAndTheSavedBiplotShareAxesCentredOnTheMeanScore(String scale) {
    JsonNode run =
        run("'dataset': 'holzinger', 'components': 2, 'paused': true, 'scale': '" + scale + "'");
    JsonNode loadings = result(run).get("loadings");
    JsonNode rows = json(ask(run, "scores", ""), 200);
    String svg = ask(run, "export/biplot.svg", "").body();
    MatchResult frame = find("<rect x='(\\S+)' y='(\\S+)' width='560.0'", svg).get(0);
    List<MatchResult> dots = find("<circle cx='(\\S+)' cy='(\\S+)'", svg);
    assertThat(dots).hasSize(301);
    for (int q = 0; q < 2; q++) {
      JsonNode axis = rows.get("axes").get(q);
      double sum = 0;
      for (int row = 0; row < dots.size(); row++) {
        JsonNode score = rows.get("scores").get(row).get(q);
        sum += score.asDouble();
        double drawn =
            (Double.parseDouble(dots.get(row).group(q + 1))
                    - Double.parseDouble(frame.group(q + 1)))
                / SIDE;
        assertThat(q == 0 ? drawn : 1 - drawn)
            .isBetween(0.0, 1.0)
            .isCloseTo(share(axis, score), within(3e-4));
      }
      double origin = axis.get("origin").asDouble();
      assertThat(origin).isCloseTo(sum / 301, within(1e-9));
      assertThat(share(axis, axis.get("origin"))).isCloseTo(0.5, within(1e-12));

      double longest = Math.abs(loadings.get(axis.at("/arrows/0/variable").asInt()).asDouble());
      List<Double> tips =
          find("<path d='M0.0 0.0L(\\S+) 0.0'", svg).stream()
              .map(tip -> Double.valueOf(tip.group(1)))
              .toList();
      assertThat(axis.get("arrows").size()).isBetween(1, 12);
      for (JsonNode arrow : axis.get("arrows")) {
        double length = share(axis, arrow.get("tip")) - 0.5;
        double loading = loadings.get(arrow.get("variable").asInt()).asDouble();
        assertThat(length).isCloseTo(0.45 * loading / longest, within(1e-9));
        // The upright arrows are drawn turned a quarter clockwise, so up is negative.
        double expected = (q == 0 ? 1 : -1) * length * SIDE;
        assertThat(tips).anyMatch(tip -> Math.abs(tip - expected) < 0.06);
      }
    }
  }

  @Test
  void theLoadingsFigureFitsTheWidthAskedFor() {
    JsonNode run = start("'paused': true");
    for (int width : new int[] {340, 900}) {
      assertThat(ask(run, "export/loadings.svg", "{\"width\": " + width + "}").body())
          .contains("viewBox=\"0 0 " + width + " ");
    }
    assertThat(json(ask(run, "export/loadings.svg", "{\"width\": 5}"), 400).toString())
        .contains("width must be");
  }
}
