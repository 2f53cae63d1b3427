package org.swarmpca.server.runs;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import io.vertx.junit5.VertxExtension;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.swarmpca.search.Settings;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.run.LiveSettings;
import org.swarmpca.server.store.Limits;
import org.swarmpca.server.store.Store;

@ExtendWith(VertxExtension.class)
class SavedRunListTest {
  private final OwnerToken person = new OwnerToken("someone");

  @Test
  void theListHasItsKeysThoughTheDiskAnswersBeforeTheReplyIsAttached(
      Vertx vertx, @TempDir Path folder) throws Exception {
    try (var store = new Store(folder, new Limits(false, 1 << 30))) {
      var plan =
          new RunSpec(
              store.catalog().require("bfi"),
              new LiveSettings(Settings.of(5), 0),
              Json.MAPPER.createArrayNode(),
              true,
              true);
      var id = new CompletableFuture<String>();
      var key = new CompletableFuture<String>();
      vertx.runOnContext(
          loop -> {
            var runs = new RunRegistry(vertx, store);
            new RunFactory(runs)
                .start(plan, person)
                .onSuccess(ticket -> id.complete(ticket.id()))
                // A run that has not moved is listed once it has a name.
                .compose(t -> new SavedRuns(runs).amend(t.id(), t.key(), "Mine", null, null))
                .onComplete(named -> listLate(runs, key), key::completeExceptionally);
          });
      assertThat(key.get(1, MINUTES)).isEqualTo(person.keyFor(id.get()));
    }
  }

  /** Holds the event loop while the disk's one thread reads the list. */
  private void listLate(RunRegistry runs, CompletableFuture<String> key) {
    var asked = new CompletableFuture<Boolean>();
    var read = new CompletableFuture<Boolean>();
    runs.onDisk(asked::join);
    var list = new SavedRuns(runs).list(person);
    runs.onDisk(() -> read.complete(true));
    asked.complete(true);
    read.join();
    list.onComplete(
        found -> key.complete(found.get(0).path("key").asText()), key::completeExceptionally);
  }
}
