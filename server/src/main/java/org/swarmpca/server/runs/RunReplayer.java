package org.swarmpca.server.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.Names;
import org.swarmpca.internal.Parameters;
import org.swarmpca.model.Scaling;
import org.swarmpca.search.Method;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Solution;
import org.swarmpca.server.engine.Checkpoints;
import org.swarmpca.server.engine.ReportFactory;
import org.swarmpca.server.engine.SearchStepper;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.protocol.PartitionJson;
import org.swarmpca.server.result.Report;
import org.swarmpca.server.run.Change;
import org.swarmpca.server.run.LiveSettings;
import org.swarmpca.server.store.SavedRun;
import org.swarmpca.table.Dataset;

/**
 * Gives a stored run its report, or by replaying its changes an engine. Belongs on a worker thread.
 */
final class RunReplayer {
  /** {@code strayed} says that the replay missed the stored best, as another release's might. */
  record Resumed(
      SearchStepper engine, SearchStepper.Step latest, LiveSettings settings, boolean strayed) {}

  private final Dataset data;
  private final RunRecord stored;
  private final Settings initial;

  RunReplayer(Dataset data, SavedRun saved) {
    this.data = data;
    stored = new RunRecord(saved);
    JsonNode about = stored.about;
    Settings search =
        Settings.of(about.path("components").asInt())
            .withMethod(Names.choose("method", Method.values(), about.path("method").asText()))
            .withScaling(Names.choose("scale", Scaling.values(), about.path("scale").asText()))
            .withSeed(about.path("seed").asLong())
            .withPins(pins(about.path("initialPins")));
    initial = new LiveSettings(search, 0).matching(about.path("initialSettings")).search();
  }

  private Map<Integer, Integer> pins(JsonNode json) {
    return PartitionJson.readPins(json, data.moments().variables());
  }

  /** The settings now in force, less any later pins. */
  Settings settings() {
    return new LiveSettings(initial, 0).matching(stored.settings).search();
  }

  int variables() {
    return data.moments().variables().size();
  }

  /** The stored best, which takes no replay. */
  Report report(boolean discreet) {
    return report(new ReportFactory(data, initial, discreet));
  }

  private Report report(ReportFactory reporter) {
    JsonNode frame = Json.read(stored.frame.fields(), ObjectNode.class);
    Settings then =
        new LiveSettings(initial, 0)
            .matching(frame.path("settings"))
            .search()
            .withPins(pins(frame.path("pins")));
    int[] best = PartitionJson.readAssignment(frame.at("/best/assignment"));
    return reporter.report(then, Solution.of(data.moments(), then, best), stored.searchTime);
  }

  Resumed resume(
      @Nullable Checkpoints known, int threads, boolean discreet, BooleanSupplier unwanted) {
    var engine =
        new SearchStepper(data, initial.with(Parameters.THREADS.key(), threads), known, discreet);
    List<Change> changes = stored.changes.stream().map(Change::read).toList();
    double replayed = engine.replay(changes, stored.iteration(), stored.searchTime, unwanted);
    Report report = report(engine.reporter);
    double pace = stored.settings.path(LiveSettings.PACE.key()).asDouble();
    return new Resumed(
        engine,
        new SearchStepper.Step(stored.iteration(), stored.frame, report),
        new LiveSettings(engine.settings(), pace),
        replayed > report.solution().fit() + 1e-12);
  }
}
