package org.swarmpca.server.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.junit5.VertxExtension;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.swarmpca.search.Method;
import org.swarmpca.search.Settings;
import org.swarmpca.server.engine.FrameWriter;
import org.swarmpca.server.engine.SearchStepper;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.run.LiveSettings;
import org.swarmpca.server.store.Limits;
import org.swarmpca.server.store.Store;

/** When a stored run is replayed, and when that is given up. */
@ExtendWith(VertxExtension.class)
class StoredRunTest {
  @TempDir Path folder;
  private Context loop;
  private Store store;
  private RunRegistry starter;
  private RunRegistry runs;
  private String id;

  private <T> T onLoop(Supplier<Future<T>> work) {
    Promise<T> done = Promise.promise();
    loop.runOnContext(
        next -> Future.succeededFuture().compose(ready -> work.get()).onComplete(done));
    return done.future().await();
  }

  @BeforeEach
  void storeARun(Vertx vertx) {
    loop = vertx.getOrCreateContext();
    store = new Store(folder, new Limits(false, 1 << 30));
    var plan =
        new RunSpec(
            store.catalog().require("bfi"),
            new LiveSettings(Settings.of(5), 0),
            Json.MAPPER.createArrayNode(),
            true,
            true);
    starter = onLoop(() -> Future.succeededFuture(new RunRegistry(vertx, store)));
    id = onLoop(() -> new RunFactory(starter).start(plan, new OwnerToken("someone"))).id();
    runs = onLoop(() -> Future.succeededFuture(new RunRegistry(vertx, store)));
    onLoop(() -> runs.open(id));
  }

  @AfterEach
  void close() {
    store.close();
  }

  private Future<String> firstFrame(Future<?> gone) {
    return runs.lookBack(id, gone, past -> past.frame(0));
  }

  private boolean awake() {
    return onLoop(() -> Future.succeededFuture(runs.find(id).run() != null));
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
  void aReplayGivenUpPartWayLeavesNoTrace() {
    var engine =
        new SearchStepper(
            store.catalog().require("bfi").data(),
            Settings.of(5).withMethod(Method.CBPSO),
            null,
            false);
    var frames = IntStream.range(0, 20).mapToObj(i -> engine.step(0, () -> false).frame()).toList();
    var asked = new AtomicInteger();
    assertThatThrownBy(() -> engine.timeline().at(18, () -> asked.incrementAndGet() > 10))
        .isInstanceOf(HttpException.class);
    assertThat(FrameWriter.write(engine.timeline().at(18, () -> false), engine.variables(), 0))
        .isEqualTo(frames.get(18));
  }
}
