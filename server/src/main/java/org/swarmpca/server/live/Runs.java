package org.swarmpca.server.live;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.Parameters;
import org.swarmpca.search.Settings;
import org.swarmpca.server.report.Json;
import org.swarmpca.server.report.Refusal;
import org.swarmpca.server.store.Access;
import org.swarmpca.server.store.Entry;
import org.swarmpca.server.store.RunStore;
import org.swarmpca.server.store.SavedRun;
import org.swarmpca.server.store.Store;
import org.swarmpca.server.store.Tokens;

/** Starts, opens, forks and deletes runs. One event loop's; {@link #open} comes before the rest. */
public final class Runs {
  /** A new run's id, which lets anyone watch, and its key, which lets them steer. */
  public record Ticket(String id, String key) {}

  private record Started(Engine engine, Engine.Step first) {}

  private final Vertx vertx;
  private final Store store;
  private final Pools pools;
  private final Capacity capacity;

  public Runs(Vertx vertx, Store store) {
    this.vertx = vertx;
    this.store = store;
    pools = Pools.of(vertx);
    capacity = new Capacity(store.limits());
    vertx.setPeriodic(30_000, timer -> capacity.closeIdle());
  }

  /** Completes once iteration 0 exists and is stored. */
  public Future<Ticket> start(Plan plan, Person person) {
    Entry entry = plan.entry();
    int variables = entry.data().moments().variables().size();
    Settings search = plan.settings().search().with(Parameters.THREADS.key(), capacity.threads());
    String id = Tokens.next();
    capacity.check(id, person.owner(), search, variables);
    Callable<Started> begin =
        () -> {
          var engine = new Engine(entry.data(), search, null, store.limits().shared());
          for (Settings later : engine.rehearse(plan.script())) {
            Capacity.checkSize(store.limits(), later, variables);
          }
          return new Started(
              engine, Objects.requireNonNull(engine.step(plan.settings().pace(), () -> false)));
        };
    return checkQuota(person)
        .compose(
            allowed -> pools.lane(Engine.isSlow(search, variables)).executeBlocking(begin, false))
        .compose(
            started -> {
              boolean sample = entry.origin() == Entry.Origin.SAMPLE;
              var access =
                  new Access(
                      person.owner(),
                      Tokens.hash(person.keyFor(id)),
                      entry.id(),
                      "",
                      plan.listed(),
                      true,
                      sample);
              capacity.check(id, person.owner(), search, variables);
              Room room = host(id, access, new Transcript(entry, plan.settings(), started.first()));
              capacity.reserve(room, search, variables);
              var run =
                  new Run(
                      room,
                      started.engine(),
                      started.first(),
                      new LiveSettings(search, plan.settings().pace()),
                      plan.script());
              room.attach(run);
              return stored(room, person).onSuccess(ticket -> run.begin(plan.paused()));
            });
  }

  private Future<Boolean> checkQuota(Person person) {
    return onDisk(
        () -> {
          int most = store.limits().savedRunsPerPerson();
          if (store.runs().count(person.owner()) >= most) {
            throw new Refusal(429, "You have " + most + " saved runs. Delete some under My runs.");
          }
          if (store.bytesOf(person.owner()) > store.limits().bytesPerPerson()) {
            throw new Refusal(
                413,
                "Your runs and uploads fill your share of the store. Delete some under My runs.");
          }
          return true;
        });
  }

  private Room host(String id, Access access, Transcript transcript) {
    capacity.admit(access.owner());
    var room = new Room(id, access, transcript, vertx, pools, store, capacity);
    capacity.add(room);
    return room;
  }

  private Future<Ticket> stored(Room room, Person person) {
    return room.save()
        .map(new Ticket(room.id, person.keyFor(room.id)))
        .onFailure(failure -> capacity.remove(room, "Not saved"));
  }

  /** Brings a run in from the store if it is not in memory. */
  public Future<Boolean> open(String id) {
    Room known = capacity.find(id);
    if (known != null) {
      known.lastUsed = System.nanoTime();
      return Future.succeededFuture(true);
    }
    return onDisk(() -> store.runs().load(id).orElseThrow(Runs::unknown))
        .map(
            found -> {
              // Another request may have opened it meanwhile.
              if (capacity.find(id) == null) {
                host(id, found.access(), new Transcript(found.run()));
              }
              return true;
            });
  }

  /** A paused copy of the run as it stands, which belongs to {@code person}. */
  public Future<Ticket> fork(String id, String key, Person person) {
    Room source = find(id);
    Run run = source.run();
    Timeline timeline = run == null ? null : run.engine.timeline().copy();
    Access from = source.access;
    boolean ownsRows = from.givesFileTo(key) || source.transcript.onSample();
    return adopt(source.transcript.save(), from.dataset(), "", ownsRows, person)
        .onSuccess(ticket -> find(ticket.id()).inherited = timeline);
  }

  /** Makes a run of {@code person}'s from a saved one. */
  public Future<Ticket> adopt(
      SavedRun saved, String dataset, String name, boolean ownsRows, Person person) {
    String id = Tokens.next();
    var transcript = new Transcript(saved);
    transcript.next = null;
    boolean sample = transcript.onSample();
    var access =
        new Access(
            person.owner(), Tokens.hash(person.keyFor(id)), dataset, name, true, ownsRows, sample);
    return checkQuota(person).compose(allowed -> stored(host(id, access, transcript), person));
  }

  public Future<List<ObjectNode>> list(Person person) {
    return onDisk(() -> store.runs().list(person.owner()))
        .onSuccess(
            runs -> runs.forEach(run -> run.put("key", person.keyFor(run.path("id").asText()))));
  }

  /**
   * Renames the run, lets watchers see its rows, or sends them on to another; null changes nothing.
   */
  public Future<Void> amend(
      String id,
      String key,
      @Nullable String name,
      @Nullable Boolean shareRows,
      @Nullable String next) {
    Room room = owned(id, key);
    if (shareRows != null && !room.access.ownsRows()) {
      throw new Refusal(403, "These rows are not yours to share. Ask whoever uploaded them.");
    }
    room.access = name == null ? room.access : room.access.named(name);
    room.access = shareRows == null ? room.access : room.access.sharingRows(shareRows);
    if (next != null) {
      room.transcript.next = next;
      // The owner has come back to that run, so it no longer leads anywhere.
      Room target = capacity.find(next);
      if (target != null && target.access.owner().equals(room.access.owner())) {
        target.transcript.next = null;
        target.save();
      }
      room.audience.tellAll(Json.write(Messages.of("moved").put("next", next)));
    }
    return room.save();
  }

  public Future<Boolean> delete(String id, String key) {
    capacity.remove(owned(id, key), "This run has been deleted.");
    return onDisk(
        () -> {
          store.runs().delete(id);
          return true;
        });
  }

  /** The run as it would be stored now, for one who may have its file. */
  public RunStore.Found export(String id, String key) {
    Room room = find(id);
    if (!room.access.givesFileTo(key)) {
      throw new Refusal(
          403, "An export holds the data, so it needs the key of whoever uploaded it.");
    }
    return new RunStore.Found(room.access, room.transcript.save());
  }

  public boolean mayReadRows(String id, String key) {
    return find(id).access.showsRowsTo(key);
  }

  /** Refuses a viewer for whom there is no room. */
  public void admitViewer(String id) {
    find(id);
    capacity.admitViewer();
  }

  /** The result JSON: as stored if the run has finished, and else of its best so far. */
  public Future<String> result(String id) {
    String stored = find(id).transcript.result;
    return stored == null ? ask(id, Queries::result) : Future.succeededFuture(stored);
  }

  /** Answers a question about a run as it stands now, on a thread that steps no run. */
  public <T> Future<T> ask(String id, Function<Queries, T> question) {
    return open(id)
        .compose(opened -> find(id).awake())
        .map(Run::queries)
        .compose(queries -> pools.queries().executeBlocking(() -> question.apply(queries), false));
  }

  /** Saves and ends every run. */
  public Future<?> close() {
    List<Future<Void>> saves =
        capacity.all().stream().filter(room -> room.run() != null).map(Room::save).toList();
    capacity.all().forEach(room -> capacity.remove(room, "The server is stopping."));
    return Future.join(saves).otherwiseEmpty();
  }

  private Room owned(String id, String key) {
    Room room = find(id);
    if (!room.access.opensWith(key)) {
      throw new Refusal(403, "The key is missing or wrong. Send it as Authorization: Bearer KEY.");
    }
    return room;
  }

  private Room find(String id) {
    Room room = capacity.find(id);
    if (room == null) {
      throw unknown();
    }
    return room;
  }

  private <T> Future<T> onDisk(Callable<T> work) {
    return pools.disk().executeBlocking(work, false);
  }

  private static Refusal unknown() {
    return new Refusal(404, "There is no such run; it may have been deleted. Start a new one.");
  }
}
