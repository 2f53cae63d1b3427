package org.swarmpca.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.swarmpca.server.cli.Cli;

class JobsTest extends ServerFixture {
  private static final String BFI = "'dataset': 'bfi', 'components': 5, 'seed': 4, ";

  @Test
  void aRaceIsEachContendersFit() throws InterruptedException {
    JsonNode race =
        finished(
            job(
                "race",
                BFI + "'contenders': [{'method': 'dpca'}, {'method': 'cbpso', 'social': 2}]"));

    JsonNode fit =
        Cli.run("fit ../samples/bfi.csv -q 5 --seed 4 --json --method cbpso --social 2").json();
    assertThat(race.get("pcaFit")).isEqualTo(fit.get("pcaFit"));
    assertThat(race.at("/contenders/1/points/60/best")).isEqualTo(fit.get("fit"));
    assertThat(race.at("/contenders/0/method").asText()).isEqualTo("dpca");
  }

  @Test
  void aStudyIsTheCommandLines() throws InterruptedException {
    JsonNode study = finished(job("study", BFI + "'runs': 5, 'contenders': [{'method': 'cbpso'}]"));
    JsonNode expected =
        Cli.run("study ../samples/bfi.csv -q 5 --seed 4 --runs 5 --methods cbpso --json").json();
    assertThat(study.at("/methods/0/fits")).hasSize(5).isEqualTo(expected.at("/methods/0/fits"));
  }

  @Test
  void aCancelledJobMakesWayForTheNext() throws InterruptedException {
    String endless =
        job(
            "study",
            BFI + "'runs': 1000, 'contenders': [{'iterations': 20000, 'particles': 2000}]");
    assertThat(json(send(request(endless).DELETE()), 200).get("state").asText())
        .isEqualTo("cancelled");
    assertThat(finished(job("race", BFI + "'contenders': [{}]")).get("contenders")).hasSize(1);
  }

  @Test
  void aBadJobIsRefusedAtOnce() {
    String[][] refused = {
      {"'contenders': []", "1 to 6"},
      {"'contenders': [{'dataset': 'sonar'}]", "Unknown field"},
      {"'contenders': [{}], 'changes': []", "Unknown field"},
      {"'contenders': [{'components': 99}]", "99"}
    };
    for (String[] each : refused) {
      String body = ("{" + BFI + each[0] + "}").replace('\'', '"');
      assertThat(json(post("/api/jobs/race", body), 400).get("error").asText()).contains(each[1]);
    }
    assertThat(json(post("/api/jobs/rase", "{}"), 400).toString()).contains("race, study");
    assertThat(json(send(request("/api/jobs/none")), 404).has("error")).isTrue();
  }
}
