package org.swarmpca.server.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.algo.DenseDoubleAlgebra;
import cern.jet.math.tdouble.DoubleFunctions;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.swarmpca.model.Moments;
import org.swarmpca.model.Scaling;
import org.swarmpca.search.Method;
import org.swarmpca.search.Search;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Snapshot;
import org.swarmpca.search.Solution;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.table.Dataset;

class FrameWriterTest {
  private final Moments bfi = Dataset.read(Path.of("../samples/bfi.csv")).moments();
  private final Search search = Search.start(bfi, Settings.of(5).withMethod(Method.CBPSO));
  private ComponentColors colors;

  private JsonNode frame(Snapshot snapshot) {
    colors = ComponentColors.after(colors, snapshot.best());
    var moment = new Checkpoints.Moment(snapshot, colors, search);
    return Json.readObject(FrameWriter.write(moment, bfi.variables(), 0).message(List.of()), "");
  }

  private static DoubleMatrix2D projector(Solution solution) {
    return solution.loadingMatrix().zMult(solution.loadingMatrix().viewDice(), null);
  }

  @Test
  void theRadiusIsTheDistanceBetweenProjectors() {
    Snapshot snapshot = search.step();
    JsonNode dots = frame(snapshot).get("particles");
    for (int p = 0; p < dots.size(); p++) {
      Solution own =
          Solution.of(bfi, Scaling.STANDARDIZE, snapshot.particles().get(p).assignment());
      DoubleMatrix2D gap = projector(own).assign(projector(snapshot.best()), DoubleFunctions.minus);
      assertThat(Math.hypot(dots.get(p).get("x").asDouble(), dots.get(p).get("y").asDouble()))
          .isCloseTo(DenseDoubleAlgebra.DEFAULT.normF(gap) / Math.sqrt(10), within(1e-6));
    }
  }

  @Test
  void aParticleAtTheBestCarriesTheBestsLabels() {
    JsonNode frame = frame(search.step());
    assertThat(frame.get("particles"))
        .filteredOn(dot -> dot.get("fit").equals(frame.at("/best/fit")))
        .extracting(dot -> dot.get("assignment"))
        .containsExactly(frame.at("/best/assignment"));
  }

  @Test
  void coloursStayWithTheirVariablesWhenComponentsAreRenumbered() {
    int renumbered = 0;
    int recoloured = 0;
    JsonNode before = frame(search.step()).get("best");
    while (!search.finished()) {
      JsonNode after = frame(search.step()).get("best");
      for (int j = 0; j < 25; j++) {
        int was = before.get("assignment").get(j).asInt();
        int is = after.get("assignment").get(j).asInt();
        renumbered += was == is ? 0 : 1;
        recoloured += before.get("colors").get(was).equals(after.get("colors").get(is)) ? 0 : 1;
      }
      before = after;
    }
    assertThat(recoloured).isLessThan(renumbered);
  }
}
