package org.swarmpca.server.live;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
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
  private final Search search;
  private final double pcaFit;
  private final FrameWriter frames = new FrameWriter();
  private Duration searchTime = Duration.ZERO;

  Engine(Dataset data, Settings settings) {
    this.data = data;
    search = Search.start(data.moments(), settings);
    pcaFit = Pca.of(data.moments(), settings.scaling(), settings.components()).fit();
  }

  Search search() {
    return search;
  }

  Step step(double pace, BooleanSupplier stop) {
    long started = System.nanoTime();
    Snapshot snapshot = search.step(stop);
    searchTime = searchTime.plusNanos(System.nanoTime() - started);
    var report =
        new Report(data, snapshot.settings(), snapshot.best(), pcaFit, searchTime, List.of());
    return new Step(snapshot.iteration(), frames.write(snapshot, pace), report);
  }
}
