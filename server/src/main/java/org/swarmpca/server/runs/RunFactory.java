package org.swarmpca.server.runs;

import io.vertx.core.Future;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.swarmpca.internal.Parameters;
import org.swarmpca.search.Settings;
import org.swarmpca.server.engine.Checkpoints;
import org.swarmpca.server.engine.SearchStepper;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.run.LiveSettings;
import org.swarmpca.server.store.Access;
import org.swarmpca.server.store.DatasetEntry;
import org.swarmpca.server.store.RunStore;
import org.swarmpca.server.store.SavedRun;
import org.swarmpca.server.store.Store;
import org.swarmpca.server.store.Tokens;

/** Starts, forks and imports runs. One event loop's. */
public final class RunFactory {
  /** A new run's id, which lets anyone watch, and its key, which lets them steer. */
  public record Ticket(String id, String key) {}

  private record Started(SearchStepper engine, SearchStepper.Step first) {}

  private final RunRegistry runs;
  private final Store store;
  private final RunQuotas capacity;

  public RunFactory(RunRegistry runs) {
    this.runs = runs;
    store = runs.store;
    capacity = runs.capacity;
  }

  /** Completes once iteration 0 exists and is stored. */
  public Future<Ticket> start(RunSpec plan, OwnerToken person) {
    DatasetEntry entry = plan.entry();
    int variables = entry.data().moments().variables().size();
    Settings search = plan.settings().search().with(Parameters.THREADS.key(), capacity.threads());
    String id = Tokens.next();
    capacity.check(id, person.owner(), search, variables);
    Callable<Started> begin =
        () -> {
          var engine = new SearchStepper(entry.data(), search, null, store.limits().shared());
          for (Settings later : engine.rehearse(plan.script())) {
            RunQuotas.checkSize(store.limits(), later, variables);
          }
          return new Started(
              engine, Objects.requireNonNull(engine.step(plan.settings().pace(), () -> false)));
        };
    return checkQuota(person)
        .compose(
            allowed ->
                runs.pools
                    .lane(SearchStepper.isSlow(search, variables))
                    .executeBlocking(begin, false))
        .compose(
            started -> {
              boolean sample = entry.origin() == DatasetEntry.Origin.SAMPLE;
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
              RunActor room =
                  runs.host(
                      id,
                      access,
                      new RunRecord(entry, plan.settings(), started.first()),
                      RunStore.NEW);
              capacity.reserve(room, search, variables);
              var run =
                  new Run(
                      room,
                      started.engine(),
                      started.first(),
                      new LiveSettings(search, plan.settings().pace()),
                      plan.script());
              room.attach(run);
              return stored(room, person)
                  .map(
                      ticket -> {
                        run.begin(plan.paused());
                        return ticket;
                      });
            });
  }

  private Future<Boolean> checkQuota(OwnerToken person) {
    return runs.onDisk(
        () -> {
          int most = store.limits().savedRunsPerPerson();
          if (store.runs().count(person.owner()) >= most) {
            throw new HttpException(
                429, "You have " + most + " saved runs. Delete some under My runs.");
          }
          if (store.bytesOf(person.owner()) > store.limits().bytesPerPerson()) {
            throw new HttpException(
                413,
                "Your runs and uploads fill your share of the store. Delete some under My runs.");
          }
          return true;
        });
  }

  private Future<Ticket> stored(RunActor room, OwnerToken person) {
    return room.save()
        .map(new Ticket(room.id, person.keyFor(room.id)))
        .andThen(
            (done, failure) -> {
              if (failure != null) {
                capacity.remove(room, "Not saved");
              }
            });
  }

  /** A paused copy of the run as it stands, which belongs to {@code person}. */
  public Future<Ticket> fork(String id, String key, OwnerToken person) {
    RunActor source = runs.find(id);
    Run run = source.run();
    Checkpoints timeline = run == null ? null : run.engine.timeline().copy();
    Access from = source.access;
    boolean ownsRows = from.givesFileTo(key) || source.transcript.onSample();
    return adopt(source.transcript.save(), from.dataset(), "", ownsRows, person)
        .map(
            ticket -> {
              runs.find(ticket.id()).waker.inherited = timeline;
              return ticket;
            });
  }

  /** Makes a run of {@code person}'s from a saved one. */
  public Future<Ticket> adopt(
      SavedRun saved, String dataset, String name, boolean ownsRows, OwnerToken person) {
    String id = Tokens.next();
    var transcript = new RunRecord(saved);
    transcript.next = null;
    boolean sample = transcript.onSample();
    var access =
        new Access(
            person.owner(), Tokens.hash(person.keyFor(id)), dataset, name, true, ownsRows, sample);
    return checkQuota(person)
        .compose(allowed -> stored(runs.host(id, access, transcript, RunStore.NEW), person));
  }
}
