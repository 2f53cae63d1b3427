package org.swarmpca.server.runs;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.junit5.VertxExtension;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.swarmpca.search.Settings;
import org.swarmpca.server.engine.LiveSettings;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.store.Limits;
import org.swarmpca.server.store.Store;

/** A registry on one event loop, with one paused run that it has just started. */
@ExtendWith(VertxExtension.class)
abstract class RegistryFixture {
  final OwnerToken owner = new OwnerToken("someone");

  @TempDir Path folder;
  Store store;
  RunRegistry starter;
  RunFactory.Ticket ticket;
  private Vertx vertx;
  private Context loop;

  @BeforeEach
  void startARun(Vertx vertx) {
    this.vertx = vertx;
    loop = vertx.getOrCreateContext();
    store = new Store(folder, new Limits(false, 1 << 30));
    var spec =
        new RunSpec(
            store.catalog().require("bfi"),
            new LiveSettings(Settings.of(5), 0),
            Json.MAPPER.createArrayNode(),
            true,
            true);
    starter = newRegistry();
    ticket = onLoop(() -> new RunFactory(starter).start(spec, owner));
  }

  @AfterEach
  void close() {
    store.close();
  }

  /** One that has only the store to go by, as after a restart. */
  RunRegistry newRegistry() {
    return onLoop(() -> Future.succeededFuture(new RunRegistry(vertx, store)));
  }

  <T> T onLoop(Supplier<Future<T>> work) {
    Promise<T> done = Promise.promise();
    loop.runOnContext(
        next -> Future.succeededFuture().compose(ready -> work.get()).onComplete(done));
    return done.future().await();
  }
}
