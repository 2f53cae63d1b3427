package org.swarmpca.server.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmpca.server.engine.SearchStepper;

/** The state and the effects that one event leads to, which the machine's rules build together. */
public final class Transition {
  final RunState state;
  final long now;
  final Allowance allowance;
  private final List<Effect> effects = new ArrayList<>();

  Transition(RunState before, long now, Allowance allowance) {
    state = before.copy();
    this.now = now;
    this.allowance = allowance;
  }

  public RunState state() {
    return state;
  }

  /** To be started in this order. */
  public List<Effect> effects() {
    return effects;
  }

  void emit(Effect effect) {
    effects.add(effect);
  }

  long newToken() {
    return ++state.lastToken;
  }

  SearchStepper search() {
    return Objects.requireNonNull(state.search);
  }

  RunStatus status() {
    return state.record.status();
  }

  void update(RunRecord record) {
    state.record = record;
    state.version++;
  }

  void enter(RunStatus status) {
    if (status != status()) {
      update(state.record.with(status));
      announce(Messages.status(status));
    }
  }

  /** Ends any wait for a timer. */
  void begin(Work work) {
    if (state.work instanceof Work.Waiting waiting) {
      emit(new Effect.Cancel(waiting.token()));
    }
    state.work = work;
  }

  /** Tells the viewers of the latest update, once it has been stored. */
  void announce(String message) {
    hold(new Held.News(state.version, new Effect.Broadcast(state.version, message), true));
  }

  /** Tells them of progress, which a crash may lose, behind any news that is waiting. */
  void relay(Effect progress) {
    hold(new Held.News(state.version, progress, false));
  }

  /** Warns them, behind any news that is waiting. */
  void warn(String message) {
    relay(warning(message));
  }

  /** No snapshot holds a warning, so it is for every viewer. */
  static Effect warning(String message) {
    return new Effect.Broadcast(Long.MAX_VALUE, Messages.warning(message));
  }

  void acknowledge(@Nullable Command command) {
    if (command != null) {
      hold(new Held.Ack(state.version, command));
    }
  }

  void refuse(@Nullable Command command, Throwable reason) {
    if (command != null) {
      emit(new Effect.Send(command.viewer(), Messages.error(command.id(), reason)));
    }
  }

  void replyOnceStored(long request) {
    hold(new Held.Reply(state.version, request));
  }

  private void hold(Held held) {
    state.held = plus(state.held, held);
  }

  static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  static <T> List<T> rest(List<T> list) {
    return list.size() == 1 ? List.of() : list.subList(1, list.size());
  }
}
