package org.swarmpca.server.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarmpca.server.engine.Change;
import org.swarmpca.server.engine.SearchStepper;
import org.swarmpca.server.store.Access;

/**
 * Everything about one open run at one moment. It never changes: {@link RunMachine#next} works on a
 * copy, and each field's value is immutable.
 */
public final class RunState {
  static final long NO_TOKEN = 0;

  /** The save under way: its result being written, or else the run being stored. */
  record Saving(long token, long version, boolean writingResult) {}

  Access access;
  RunRecord record;
  @Nullable SearchStepper search;
  Work work = new Work.Idle();
  long stepStarted;
  long lastToken = NO_TOKEN;

  List<Command> queued = List.of();

  /** The changes that a replay has yet to make. */
  List<Change> script = List.of();

  /** The requests that wait for a stored run to get its search. */
  List<Long> wantingSearch = List.of();

  long proofToken = NO_TOKEN;

  /** Whether an exact run has had its one attempt to prove itself. */
  boolean triedProofAtEnd;

  /** Rises with each change to the record or the access. */
  long version;

  long savedVersion;
  long saveStarted;
  @Nullable Saving saving;
  List<Held> held = List.of();

  RunEvent.@Nullable Close closing;
  boolean closed;

  private RunState(Access access, RunRecord record) {
    this.access = access;
    this.record = record;
  }

  /** A run as the store has it. */
  public static RunState stored(Access access, RunRecord record) {
    return new RunState(access, record);
  }

  /** A run with its search at iteration 0, and the changes to make as it goes. */
  public static RunState started(
      Access access, RunRecord record, SearchStepper search, List<Change> script) {
    var state = new RunState(access, record);
    state.search = search;
    state.script = script;
    return state;
  }

  RunState copy() {
    var copy = new RunState(access, record);
    copy.search = search;
    copy.work = work;
    copy.stepStarted = stepStarted;
    copy.lastToken = lastToken;
    copy.queued = queued;
    copy.script = script;
    copy.wantingSearch = wantingSearch;
    copy.proofToken = proofToken;
    copy.triedProofAtEnd = triedProofAtEnd;
    copy.version = version;
    copy.savedVersion = savedVersion;
    copy.saveStarted = saveStarted;
    copy.saving = saving;
    copy.held = held;
    copy.closing = closing;
    copy.closed = closed;
    return copy;
  }

  public Access access() {
    return access;
  }

  public RunRecord record() {
    return record;
  }

  /** Null for a stored run that nobody has steered or gone back in. */
  public @Nullable SearchStepper search() {
    return search;
  }

  public long version() {
    return version;
  }

  public boolean proving() {
    return proofToken != NO_TOKEN;
  }

  /** Whether it has, or is getting, a search, and so takes memory. */
  public boolean needsMemory() {
    return search != null || work instanceof Work.Replaying;
  }

  /** Whether it is doing anything that the store does not have yet. */
  public boolean busy() {
    return !(work instanceof Work.Idle) || proving() || saving != null;
  }

  /** What a viewer who joins now is sent first, less its id and the count of viewers. */
  public ObjectNode snapshot() {
    return record
        .snapshot()
        .put("name", access.name())
        .put("shareRows", access.shareRows())
        .put("ownsRows", access.ownsRows());
  }
}
