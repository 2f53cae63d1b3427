package org.swarmpca.server.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarmpca.server.engine.Change;
import org.swarmpca.server.engine.Checkpoints;
import org.swarmpca.server.engine.SearchStepper;
import org.swarmpca.server.protocol.HttpException;

/** A stored run is replayed for as long as a command or a request is waiting for its search. */
final class ReplayRules {
  private ReplayRules() {}

  static void proceed(Transition run) {
    RunState state = run.state;
    if (state.search != null) {
      answer(run, null);
      return;
    }
    boolean wanted =
        !state.wantingSearch.isEmpty()
            || state.queued.stream().anyMatch(command -> !command.type().onlyHalts());
    if (wanted && state.work instanceof Work.Idle) {
      long token = run.newToken();
      run.begin(new Work.Replaying(token));
      run.emit(new Effect.Replay(token, state.record));
    } else if (!wanted && state.work instanceof Work.Replaying replaying) {
      run.emit(new Effect.Cancel(replaying.token()));
      run.begin(new Work.Idle());
    }
  }

  static void withdraw(Transition run, long request) {
    if (run.state.wantingSearch.contains(request)) {
      run.state.wantingSearch =
          run.state.wantingSearch.stream().filter(each -> each != request).toList();
      run.emit(new Effect.Answer(request, Checkpoints.givenUp()));
    }
  }

  static void replayed(Transition run, RunEvent.Replayed event) {
    if (!ends(run, event.token())) {
      return;
    }
    SearchStepper search = event.search();
    run.state.search = search;
    run.state.stepStarted = run.now;
    if (search.missedBest()) {
      Change stored = Change.inject(run.state.record.iteration(), search.best().solution());
      try {
        ChangeRules.steer(run, List.of(stored));
      } catch (HttpException refusal) {
        run.warn("The swarm goes on without the run's stored best. " + refusal.getMessage());
      }
    }
    // An exact run that was saved during its proof has no iterations left, but has not ended.
    StepRules.afterIteration(run);
  }

  static void failed(Transition run, RunEvent.Failed event) {
    if (ends(run, event.token())) {
      refuseAll(run, event.cause());
    }
  }

  private static boolean ends(Transition run, long token) {
    boolean ours = run.state.work instanceof Work.Replaying replaying && replaying.token() == token;
    if (ours) {
      run.begin(new Work.Idle());
    }
    return ours;
  }

  /** Refuses every command and request that is still waiting for the search. */
  static void refuseAll(Transition run, Throwable cause) {
    run.state.queued.forEach(command -> run.refuse(command, cause));
    run.state.queued = List.of();
    answer(run, cause);
  }

  private static void answer(Transition run, @Nullable Throwable failure) {
    run.state.wantingSearch.forEach(request -> run.emit(new Effect.Answer(request, failure)));
    run.state.wantingSearch = List.of();
  }
}
