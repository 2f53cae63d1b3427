package org.swarmpca.server.runs;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.http.ServerWebSocket;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.swarmpca.server.engine.PastIterations;
import org.swarmpca.server.engine.ResultQueries;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.store.Access;
import org.swarmpca.server.store.Store;
import org.swarmpca.server.stream.ViewerSocket;

/**
 * Opens runs, and lets people watch them and ask about them. One event loop's; {@link #open} comes
 * before the rest.
 */
public final class RunRegistry {
  final Vertx vertx;
  final Store store;
  final WorkerPools pools;
  final RunQuotas capacity;

  public RunRegistry(Vertx vertx, Store store) {
    this.vertx = vertx;
    this.store = store;
    pools = WorkerPools.of(vertx);
    capacity = new RunQuotas(store.limits());
    vertx.setPeriodic(30_000, timer -> capacity.closeIdle());
  }

  RunActor host(String id, Access access, RunRecord transcript, long revision) {
    capacity.admit(access.owner());
    var room = new RunActor(id, access, transcript, revision, this);
    capacity.add(room);
    return room;
  }

  /** Brings a run in from the store if it is not in memory. */
  public Future<Boolean> open(String id) {
    RunActor known = capacity.find(id);
    if (known != null) {
      known.lastUsed = System.nanoTime();
      return Future.succeededFuture(true);
    }
    return onDisk(() -> store.runs().load(id).orElseThrow(RunRegistry::unknown))
        .map(
            found -> {
              // Another request may have opened it meanwhile.
              if (capacity.find(id) == null) {
                host(id, found.access(), new RunRecord(found.run()), found.revision());
              }
              return true;
            });
  }

  public boolean mayReadRows(String id, String key) {
    return find(id).access.showsRowsTo(key);
  }

  /** Refuses a viewer for whom there is no room. */
  public void admitViewer(String id) {
    find(id);
    capacity.admitViewer();
  }

  /** Joins a socket to a run, which may have closed while the socket was opening. */
  public void watch(String id, ServerWebSocket socket) {
    RunActor room = capacity.find(id);
    if (room == null) {
      socket.close(ViewerSocket.GOING_AWAY, "This run has been closed.");
    } else {
      ViewerSocket.attach(vertx, socket, room.address, ViewerSocket.HEARTBEAT);
    }
  }

  /** Roughly how many numbers the run's data has. */
  public long cells(String id) {
    return find(id).transcript.cells();
  }

  /** The result JSON: as stored if the run has finished, and else of its best so far. */
  public Future<String> result(String id) {
    String stored = find(id).transcript.result;
    return stored == null ? ask(id, ResultQueries::result) : Future.succeededFuture(stored);
  }

  /** The run's best as it stands now. */
  public Future<ResultQueries> best(String id) {
    return open(id).compose(opened -> find(id).queries());
  }

  /** Answers a question about that best, on a thread that steps no run. */
  public <T> Future<T> ask(String id, Function<ResultQueries, T> question) {
    return best(id)
        .compose(queries -> pools.queries().executeBlocking(() -> question.apply(queries), false));
  }

  /**
   * Answers a question about a past iteration, giving up its replay once the caller is {@code
   * gone}.
   */
  public Future<String> lookBack(
      String id, Future<?> gone, Function<PastIterations, String> question) {
    var unwanted = new AtomicBoolean();
    gone.onComplete(left -> unwanted.set(true));
    return find(id)
        .awake(gone)
        .map(run -> run.lookback(unwanted::get))
        .compose(past -> pools.lookbacks().executeBlocking(() -> question.apply(past), false));
  }

  /** Saves and ends every run. */
  public Future<?> close() {
    List<Future<Void>> saves =
        capacity.all().stream()
            .filter(room -> room.run() != null && room.busy())
            .map(RunActor::save)
            .toList();
    capacity.all().forEach(room -> capacity.remove(room, "The server is stopping."));
    // One more turn of the loop, in which the viewers hear of it.
    Promise<Void> told = Promise.promise();
    vertx.runOnContext(told::complete);
    return told.future().compose(next -> Future.join(saves)).otherwiseEmpty();
  }

  RunActor find(String id) {
    RunActor room = capacity.find(id);
    if (room == null) {
      throw unknown();
    }
    return room;
  }

  <T> Future<T> onDisk(Callable<T> work) {
    return pools.disk().executeBlocking(work, false);
  }

  private static HttpException unknown() {
    return new HttpException(
        404, "There is no such run; it may have been deleted. Start a new one.");
  }
}
