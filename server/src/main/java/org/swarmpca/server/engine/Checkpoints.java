package org.swarmpca.server.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.swarmpca.search.Search;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Snapshot;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.run.Change;

/**
 * Gives back any past iteration of a run in bounded memory, by replaying from the nearest of a few
 * checkpoints. Thread-safe; a replay works on copies, and holds nobody up.
 */
public final class Checkpoints {
  private static final int MOST_CHECKPOINTS = 8;
  private static final int FIRST_STRIDE = 32;
  // Velocity cells over all checkpoints: about 16 MB.
  private static final long MOST_CELLS = 1_000_000;

  /** An iteration, with the colours it had and a search that would go on from it. */
  record Moment(Snapshot snapshot, ComponentColors colors, Search search) {}

  private final Search start;
  private final List<String> variables;
  private final List<Change> changes = new ArrayList<>();
  private final NavigableMap<Integer, Moment> checkpoints = new TreeMap<>();
  private int stride = FIRST_STRIDE;
  private @Nullable Moment latest;
  private @Nullable Moment lastAsked;

  /** {@code start} has not been stepped yet. */
  Checkpoints(Search start, List<String> variables) {
    this.start = start.copy();
    this.variables = variables;
  }

  /** How many checkpoints a run of this size and length keeps at most. */
  public static long checkpoints(long cells, long iterations) {
    return Math.min(
        Math.min(MOST_CHECKPOINTS, iterations / FIRST_STRIDE), Math.max(1, MOST_CELLS / cells));
  }

  public static HttpException givenUp() {
    return new HttpException(410, "The run was closed during its replay. Open it again.");
  }

  public synchronized Checkpoints copy() {
    var copy = new Checkpoints(start, variables);
    copy.checkpoints.putAll(checkpoints);
    copy.stride = stride;
    copy.latest = latest;
    return copy;
  }

  /** Takes a stored run's changes and goes on to its last iteration. Nobody else uses it yet. */
  synchronized Moment reach(List<Change> stored, int iteration, BooleanSupplier unwanted) {
    changes.clear();
    changes.addAll(stored);
    checkpoints.tailMap(iteration, false).clear();
    // The run it was copied from may have been an iteration ahead of its record.
    Moment moment = latest == null ? null : nearest(iteration, latest);
    while (moment == null || moment.snapshot().iteration() < iteration) {
      moment = next(moment, changes, unwanted);
      add(moment);
    }
    latest = moment;
    return moment;
  }

  synchronized void add(Change change) {
    changes.add(change);
  }

  synchronized void add(Moment moment) {
    latest = moment;
    int iteration = moment.snapshot().iteration();
    if (iteration == 0 || iteration % stride != 0) {
      return;
    }
    checkpoints.put(iteration, moment);
    Settings settings = moment.snapshot().settings();
    long cells = ((long) settings.get("particles")) * settings.components() * variables.size();
    while (checkpoints.size() > checkpoints(cells, iteration)) {
      stride *= 2;
      checkpoints.keySet().removeIf(kept -> kept % stride != 0);
    }
  }

  /** Gives up once {@code unwanted}, which must then stay true, says so. */
  public Moment at(int iteration, BooleanSupplier unwanted) {
    Moment moment;
    List<Change> known;
    synchronized (this) {
      if (latest == null || iteration < 0 || iteration > latest.snapshot().iteration()) {
        throw new HttpException(404, "The run has not reached iteration " + iteration + ".");
      }
      moment = nearest(iteration, latest);
      known = List.copyOf(changes);
    }
    while (moment == null || moment.snapshot().iteration() < iteration) {
      moment = next(moment, known, unwanted);
      // At each step, so that a replay given up is not lost to the next.
      synchronized (this) {
        lastAsked = moment;
      }
    }
    return moment;
  }

  private @Nullable Moment nearest(int iteration, Moment last) {
    var candidates = new TreeMap<>(checkpoints);
    for (Moment moment : List.of(last, Objects.requireNonNullElse(lastAsked, last))) {
      candidates.put(moment.snapshot().iteration(), moment);
    }
    var floor = candidates.floorEntry(iteration);
    return floor == null ? null : floor.getValue();
  }

  private Moment next(@Nullable Moment from, List<Change> known, BooleanSupplier unwanted) {
    Search search = (from == null ? start : from.search()).copy();
    for (Change change : known) {
      if (from != null && change.iteration() == from.snapshot().iteration()) {
        change.applyTo(search, variables, 0);
      }
    }
    Snapshot snapshot = search.step(unwanted);
    if (unwanted.getAsBoolean()) {
      throw givenUp();
    }
    ComponentColors before = from == null ? null : from.colors();
    return new Moment(snapshot, ComponentColors.after(before, snapshot.best()), search.copy());
  }
}
