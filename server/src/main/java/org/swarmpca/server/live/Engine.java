package org.swarmpca.server.live;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.swarmpca.analysis.Pca;
import org.swarmpca.search.Search;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Snapshot;
import org.swarmpca.server.report.Report;
import org.swarmpca.table.Dataset;

/** The computing half of a run. Building and stepping it belong on a worker thread. */
final class Engine {
  /** What one iteration gave. */
  record Step(int iteration, Frame frame, Report report) {}

  private final Dataset data;
  private final Pca pca;
  private final Timeline timeline;
  private Search search;
  private @Nullable Colors colors;
  private Duration searchTime = Duration.ZERO;

  Engine(Dataset data, Settings settings) {
    this.data = data;
    search = Search.start(data.moments(), settings);
    pca = Pca.of(data.moments(), settings.scaling(), settings.components());
    timeline = new Timeline(search, variables());
  }

  List<String> variables() {
    return data.moments().variables();
  }

  Timeline timeline() {
    return timeline;
  }

  boolean finished() {
    return search.finished();
  }

  boolean settled() {
    return search.settled();
  }

  /** Refuses a script with a change that would not apply, before any of it does. */
  void rehearse(List<Change> script) {
    Search copy = search.copy();
    script.forEach(change -> change.applyTo(copy, variables(), 0));
  }

  /** Applies a change and returns the settings then in force. */
  LiveSettings apply(Change change, double pace) {
    LiveSettings settings = change.applyTo(search, variables(), pace);
    timeline.add(change);
    return settings;
  }

  /**
   * Runs one iteration. One that {@code stop} cuts short could not be replayed, so it is undone.
   */
  @Nullable Step step(double pace, BooleanSupplier stop) {
    Search before = search.copy();
    long started = System.nanoTime();
    Snapshot snapshot = search.step(stop);
    if (stop.getAsBoolean()) {
      search = before;
      return null;
    }
    searchTime = searchTime.plusNanos(System.nanoTime() - started);
    colors = Colors.after(colors, snapshot.best());
    var moment = new Timeline.Moment(snapshot, colors, search.copy());
    timeline.add(moment);
    var report = new Report(data, snapshot.settings(), snapshot.best(), pca, searchTime, List.of());
    return new Step(snapshot.iteration(), FrameWriter.write(moment, variables(), pace), report);
  }
}
