package org.swarmpca.server.engine;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.swarmpca.search.Method;
import org.swarmpca.search.Search;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Snapshot;
import org.swarmpca.server.result.Report;
import org.swarmpca.server.run.Change;
import org.swarmpca.server.run.Frame;
import org.swarmpca.server.run.LiveSettings;
import org.swarmpca.table.Dataset;

/** The computing half of a run. Building and stepping it belong on a worker thread. */
public final class SearchStepper {
  /** What one iteration gave. */
  public record Step(int iteration, Frame frame, Report report) {}

  // Particles × variables²; about 5 ms an iteration.
  private static final double SLOW_FROM = 500_000;

  public final ReportFactory reporter;
  private final List<String> variables;
  private final Checkpoints timeline;
  private Search search;
  private @Nullable ComponentColors colors;
  private Duration searchTime = Duration.ZERO;

  /** {@code known} has the checkpoints of a run that this one is to {@link #replay}. */
  public SearchStepper(
      Dataset data, Settings settings, @Nullable Checkpoints known, boolean discreet) {
    variables = data.moments().variables();
    search = Search.start(data.moments(), settings);
    reporter = new ReportFactory(data, settings, discreet);
    timeline = known == null ? new Checkpoints(search, variables()) : known;
  }

  public List<String> variables() {
    return variables;
  }

  public Checkpoints timeline() {
    return timeline;
  }

  public Settings settings() {
    return search.settings();
  }

  /** Whether an iteration would hold up quick ones if it shared their threads. */
  public boolean isSlow() {
    return isSlow(settings(), variables().size());
  }

  public static boolean isSlow(Settings settings, int variables) {
    double candidates = settings.method() == Method.DPCA ? variables : settings.get("particles");
    return candidates * variables * (variables + settings.components()) > SLOW_FROM;
  }

  /** Brings a new engine to where a stored run ends, and returns the best fit it reaches. */
  public double replay(
      List<Change> changes, int iteration, Duration spent, BooleanSupplier unwanted) {
    Checkpoints.Moment moment = timeline.reach(changes, iteration, unwanted);
    search = moment.search().copy();
    colors = moment.colors();
    searchTime = spent;
    changes.stream()
        .filter(change -> change.iteration() == iteration)
        .forEach(change -> change.applyTo(search, variables(), 0));
    return moment.snapshot().best().fit();
  }

  public boolean finished() {
    return search.finished();
  }

  public boolean settled() {
    return search.settled();
  }

  /** The settings after each change, which is refused here if it would not apply. */
  public List<Settings> rehearse(List<Change> script) {
    Search copy = search.copy();
    return script.stream().map(change -> change.applyTo(copy, variables(), 0).search()).toList();
  }

  /** Applies a change and returns the settings then in force. */
  public LiveSettings apply(Change change, double pace) {
    LiveSettings settings = change.applyTo(search, variables(), pace);
    timeline.add(change);
    return settings;
  }

  /**
   * Runs one iteration. One that {@code stop} cuts short could not be replayed, so it is undone.
   */
  public @Nullable Step step(double pace, BooleanSupplier stop) {
    Search before = search.copy();
    long started = System.nanoTime();
    Snapshot snapshot = search.step(stop);
    if (stop.getAsBoolean()) {
      search = before;
      return null;
    }
    searchTime = searchTime.plusNanos(System.nanoTime() - started);
    colors = ComponentColors.after(colors, snapshot.best());
    var moment = new Checkpoints.Moment(snapshot, colors, search.copy());
    timeline.add(moment);
    Report report = reporter.report(snapshot.settings(), snapshot.best(), searchTime);
    return new Step(snapshot.iteration(), FrameWriter.write(moment, variables(), pace), report);
  }
}
