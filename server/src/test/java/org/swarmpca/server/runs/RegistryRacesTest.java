package org.swarmpca.server.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Each test holds the disk's one thread, to choose the order in which things happen. */
class RegistryRacesTest extends RegistryFixture {
  private final CompletableFuture<Boolean> diskFreed = new CompletableFuture<>();

  private Future<Void> delete(RunRegistry runs) {
    return new SavedRuns(runs).delete(ticket.id(), ticket.key());
  }

  private Future<Void> name(RunRegistry runs) {
    return new SavedRuns(runs).amend(ticket.id(), ticket.key(), "Mine", null, null);
  }

  private void assertGone(RunRegistry runs) {
    assertThatThrownBy(() -> onLoop(() -> runs.open(ticket.id())))
        .hasMessageContaining("no such run");
    assertThat(store.runs().load(ticket.id())).isEmpty();
  }

  @Test
  void aSecondLoadDoesNotBringADeletedRunBack() {
    RunRegistry runs = newRegistry();
    onLoop(
        () -> {
          runs.onDisk(diskFreed::join);
          Future<Void> deleted = runs.open(ticket.id()).compose(opened -> delete(runs));
          Future<Void> second = runs.open(ticket.id()).otherwiseEmpty();
          diskFreed.complete(true);
          return Future.join(deleted, second);
        });
    assertGone(runs);
  }

  @Test
  void aDeleteWaitsForTheSaveUnderWayAndNoLoadComesBetween() {
    onLoop(
        () -> {
          starter.onDisk(diskFreed::join);
          Future<Void> named = name(starter);
          Future<Void> deleted = delete(starter);
          Future<Void> reopened = starter.open(ticket.id()).otherwiseEmpty();
          diskFreed.complete(true);
          return Future.join(named, deleted, reopened);
        });
    assertGone(starter);
  }

  @Test
  void theListHasItsKeysThoughTheDiskAnswersBeforeTheReplyIsAttached() {
    // A run that has not moved is listed once it has a name.
    onLoop(() -> name(starter));
    String key =
        onLoop(
            () -> {
              var read = new CompletableFuture<Boolean>();
              starter.onDisk(diskFreed::join);
              var list = new SavedRuns(starter).list(owner);
              starter.onDisk(() -> read.complete(true));
              diskFreed.complete(true);
              read.join();
              Promise<String> seen = Promise.promise();
              list.onComplete(
                  found -> seen.complete(found.get(0).path("key").asText()), seen::fail);
              return seen.future();
            });
    assertThat(key).isEqualTo(owner.keyFor(ticket.id()));
  }
}
