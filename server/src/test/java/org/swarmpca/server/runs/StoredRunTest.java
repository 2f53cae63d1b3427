package org.swarmpca.server.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.swarmpca.search.Method;
import org.swarmpca.search.Settings;
import org.swarmpca.server.engine.Frame;
import org.swarmpca.server.engine.LiveSettings;
import org.swarmpca.server.engine.SearchStepper;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.run.RunRecord;
import org.swarmpca.server.run.RunReplayer;

/** When a stored run is replayed, and when that is given up. */
class StoredRunTest extends RegistryFixture {
  private RunRegistry runs;
  private String id;

  @BeforeEach
  void openIt() {
    id = ticket.id();
    runs = newRegistry();
    onLoop(() -> runs.open(id));
  }

  private Future<String> firstFrame(Future<?> gone) {
    return runs.lookBack(id, gone, past -> past.frame(0));
  }

  private boolean awake() {
    return onLoop(() -> Future.succeededFuture(runs.find(id).state().search() != null));
  }

  @Test
  void theSizeOfItsDataIsKnownBeforeAndAfterItIsStored() {
    for (RunRegistry each : List.of(starter, runs)) {
      assertThat(onLoop(() -> Future.succeededFuture(each.cells(id)))).isEqualTo(2800 * 25);
    }
  }

  @Test
  void itsResultTakesNoReplay() {
    assertThat(onLoop(() -> runs.result(id))).contains("\"assignment\"");
    assertThat(awake()).isFalse();
  }

  @Test
  void aReplayEndsWhenItsLastCallerLeavesAndCanStartAgain() {
    assertThatThrownBy(() -> onLoop(() -> firstFrame(Future.succeededFuture())))
        .hasMessageContaining("replay");
    assertThat(awake()).isFalse();

    String frame =
        onLoop(
            () -> {
              Promise<Void> leaves = Promise.promise();
              firstFrame(leaves.future());
              Future<String> stays = firstFrame(Promise.promise().future());
              leaves.complete();
              return stays;
            });
    assertThat(frame).contains("\"iteration\":0");
  }

  @Test
  void aReplayIsGivenUpEvenInItsFirstIteration() {
    RunRecord record = onLoop(() -> Future.succeededFuture(runs.find(id).state().record()));
    var replayer = new RunReplayer(store.catalog().require("bfi").data(), record);
    assertThatThrownBy(() -> replayer.replay(1, false, () -> true)).hasMessageContaining("replay");
  }

  @Test
  void aReplayGivenUpPartWayLeavesNoTrace() {
    var settings = new LiveSettings(Settings.of(5).withMethod(Method.CBPSO), 0);
    List<SearchStepper.Step> steps =
        Stream.iterate(
                SearchStepper.start(store.catalog().require("bfi").data(), settings, false),
                step -> step.after().step(0, () -> false))
            .limit(20)
            .toList();
    SearchStepper search = steps.get(19).after();
    var asked = new AtomicInteger();
    assertThatThrownBy(() -> search.past(0, () -> asked.incrementAndGet() > 10).frame(18))
        .isInstanceOf(HttpException.class);
    Frame sent = steps.get(18).frame();
    assertThat(search.past(0, () -> false).frame(18))
        .isEqualTo(sent.message(List.of(sent.point())));
  }
}
