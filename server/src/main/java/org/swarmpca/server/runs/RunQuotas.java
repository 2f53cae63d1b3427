package org.swarmpca.server.runs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.swarmpca.search.Method;
import org.swarmpca.search.Settings;
import org.swarmpca.server.engine.Checkpoints;
import org.swarmpca.server.jobs.Jobs;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.store.Limits;

/**
 * The open runs, kept within the limits by closing idle ones or else refusing. One event loop's.
 */
public final class RunQuotas {
  private static final long IDLE_FOR = TimeUnit.MINUTES.toNanos(2);
  // A run just opened has a viewer on the way.
  private static final long SETTLING_IN = TimeUnit.SECONDS.toNanos(2);

  private final Limits limits;
  // In order of last use, so that the run closed is the one forgotten longest.
  private final Map<String, RunActor> rooms = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<String, Long> reserved = new HashMap<>();

  RunQuotas(Limits limits) {
    this.limits = limits;
  }

  /** Refuses a swarm too large for a server that others share. */
  public static void checkSize(Limits limits, Settings settings, int variables) {
    if (cells(settings, variables) > limits.swarmCells()) {
      throw new HttpException(
          413,
          "On a shared server, particles × variables × components is at most %s. Use fewer particles or components."
              .formatted(limits.swarmCells()));
    }
  }

  /** The same for a search that a job runs to its end. */
  public static void checkWork(Limits limits, Settings settings, int variables) {
    checkSize(limits, settings, variables);
    double iterations =
        settings.get("settle") != 0 && settings.get("refine") != 0 ? 1 : settings.get("iterations");
    if ((double) cells(settings, variables) * iterations > 20.0 * (double) limits.swarmCells()) {
      throw new HttpException(
          413,
          "That search is too long to repeat on a shared server. Use fewer particles or iterations.");
    }
  }

  private static long cells(Settings settings, int variables) {
    long particles = settings.method() == Method.DPCA ? 1 : (long) settings.get("particles");
    return particles * variables * settings.components();
  }

  /** Velocities and positions of the swarm and its checkpoints, the history and the matrices. */
  private static long bytes(Settings settings, int variables) {
    long cells = cells(settings, variables);
    long swarm = 16 * cells + 40 * cells / settings.components();
    long iterations = (long) settings.get("iterations");
    return swarm * (2 + Checkpoints.checkpoints(cells, iterations))
        + 200 * iterations
        + 8L * variables * variables;
  }

  /** Threads for one iteration of one run. */
  int threads() {
    return limits.shared() ? Jobs.THREADS : 0;
  }

  @Nullable RunActor find(String id) {
    return rooms.get(id);
  }

  List<RunActor> all() {
    return List.copyOf(rooms.values());
  }

  /** Makes room for one more of this owner's runs. */
  void admit(String owner) {
    Predicate<RunActor> own = room -> room.access.owner().equals(owner);
    makeRoom(
        () -> rooms.values().stream().filter(own).count() < limits.openRunsPerPerson(),
        own,
        "You have "
            + limits.openRunsPerPerson()
            + " runs open. Stop or close one, then try again.");
    makeRoom(
        () -> rooms.size() < Limits.OPEN_RUNS,
        room -> true,
        "All " + Limits.OPEN_RUNS + " open runs are in use. Try again shortly.");
  }

  void add(RunActor room) {
    rooms.put(room.id, room);
    room.listen();
  }

  /** A proof can take a thread for a minute, so on a shared server each person gets one. */
  void admitProof(RunActor asking) {
    for (RunActor room : rooms.values()) {
      Run run = room.run();
      if (limits.shared()
          && run != null
          && run.ending.proving()
          && room.access.owner().equals(asking.access.owner())) {
        throw new HttpException(
            429, "Another proof of yours is running. Cancel it, or wait for it.");
      }
    }
  }

  void admitViewer() {
    if (rooms.values().stream().mapToInt(room -> room.audience.size()).sum() >= Limits.VIEWERS) {
      throw new HttpException(
          429,
          "The server has all the " + Limits.VIEWERS + " viewers it takes. Try again shortly.");
    }
  }

  /** Checks that the memory a run needs with these settings is there. */
  void check(String id, String owner, Settings settings, int variables) {
    checkSize(limits, settings, variables);
    long needed = bytes(settings, variables) - reserved.getOrDefault(id, 0L);
    if (needed <= 0) {
      return;
    }
    Predicate<RunActor> other = room -> !room.id.equals(id);
    if (limits.shared()) {
      Predicate<RunActor> own = room -> room.access.owner().equals(owner);
      makeRoom(
          () -> taken(own) + needed <= limits.runMemory() / 3,
          own.and(other),
          "Your runs would take more than your share of memory. Use fewer particles, or close a run.");
    }
    makeRoom(
        () -> taken(room -> true) + needed <= limits.runMemory(),
        other,
        "The server has no memory free for so large a run. Use fewer particles, or try again shortly.");
  }

  /** The same, and sets that memory aside. */
  void reserve(RunActor room, Settings settings, int variables) {
    check(room.id, room.access.owner(), settings, variables);
    reserved.put(room.id, bytes(settings, variables));
  }

  private long taken(Predicate<RunActor> whose) {
    return rooms.values().stream()
        .filter(whose)
        .mapToLong(room -> reserved.getOrDefault(room.id, 0L))
        .sum();
  }

  private void makeRoom(BooleanSupplier enough, Predicate<RunActor> closable, String otherwise) {
    while (!enough.getAsBoolean()) {
      remove(
          rooms.values().stream()
              .filter(closable.and(room -> unused(room, SETTLING_IN)))
              .findFirst()
              .orElseThrow(() -> new HttpException(429, otherwise)),
          "Idle");
    }
  }

  /** Takes long-idle runs out of memory; they open again from the store. */
  void closeIdle() {
    all().stream().filter(room -> unused(room, IDLE_FOR)).forEach(room -> remove(room, "Idle"));
  }

  private static boolean unused(RunActor room, long nanos) {
    return room.idle() && System.nanoTime() - room.lastUsed > nanos;
  }

  void remove(RunActor room, String reason) {
    if (rooms.remove(room.id, room)) {
      reserved.remove(room.id);
      room.close(reason);
    }
  }
}
