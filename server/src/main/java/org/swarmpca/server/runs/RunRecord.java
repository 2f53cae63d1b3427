package org.swarmpca.server.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarmpca.analysis.Proof;
import org.swarmpca.search.Method;
import org.swarmpca.search.Settings;
import org.swarmpca.server.engine.SearchStepper;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.protocol.PartitionJson;
import org.swarmpca.server.result.Bound;
import org.swarmpca.server.result.SearchProvenance;
import org.swarmpca.server.run.Change;
import org.swarmpca.server.run.Frame;
import org.swarmpca.server.run.LiveSettings;
import org.swarmpca.server.run.Messages;
import org.swarmpca.server.run.RunStatus;
import org.swarmpca.server.store.DatasetEntry;
import org.swarmpca.server.store.SavedRun;

/** All that a viewer can see of a run. It is what gets stored, and needs no engine to be shown. */
final class RunRecord {
  final ObjectNode about;
  final List<String> history = new ArrayList<>();
  final List<String> changes = new ArrayList<>();
  Frame frame;
  double fit;
  Duration searchTime;
  ObjectNode settings;
  RunStatus state = RunStatus.PAUSED;
  @Nullable Bound bound;

  /** The result JSON, while the run is finished. */
  @Nullable String result;

  /** The run that its owner went on to, for watchers to follow. */
  @Nullable String next;

  RunRecord(DatasetEntry entry, LiveSettings live, SearchStepper.Step first) {
    Settings search = live.search();
    settings = live.toJson();
    about =
        Json.object()
            .<ObjectNode>set("dataset", entry.toJsonForViewers(first.report().dataWarnings()))
            .put("method", search.method().toString())
            .put("components", search.components())
            .put("scale", search.scaling().toString())
            .put("seed", search.seed())
            .<ObjectNode>set("initialSettings", settings)
            .<ObjectNode>set(
                "initialPins",
                PartitionJson.pins(search.pins(), entry.data().moments().variables()))
            .put("pcaFit", first.report().pcaFit());
    frame = first.frame();
    searchTime = first.report().searchTime();
    add(first);
  }

  /** A run that was playing when it was saved comes back paused, and a proof under way stopped. */
  RunRecord(SavedRun saved) {
    about = Json.read(saved.about(), ObjectNode.class);
    history.addAll(saved.history());
    changes.addAll(saved.changes());
    JsonNode progress = Json.read(saved.progress(), ObjectNode.class);
    frame = new Frame(Json.write(progress.required("frame")), history.get(history.size() - 1));
    fit = progress.requiredAt("/frame/best/fit").asDouble();
    searchTime = Duration.ofNanos(progress.path("searchNanos").asLong());
    settings = (ObjectNode) progress.required("settings");
    RunStatus was = RunStatus.valueOf(progress.path("state").asText());
    state = was.finished() ? was : RunStatus.PAUSED;
    result = progress.hasNonNull("result") ? Json.write(progress.get("result")) : null;
    next = progress.path("next").textValue();
    if (progress.hasNonNull("proof")) {
      var outcome = Proof.Outcome.valueOf(progress.at("/proof/outcome").asText());
      bound =
          new Bound(
              progress.at("/proof/lowerBound").asDouble(),
              outcome == Proof.Outcome.RUNNING ? Proof.Outcome.STOPPED : outcome);
    }
  }

  void add(SearchStepper.Step step) {
    frame = step.frame();
    fit = step.report().solution().fit();
    searchTime = step.report().searchTime();
    history.add(frame.point());
  }

  /** Only a sample's id is public, so only a sample's run shows one. */
  boolean onSample() {
    return about.path("dataset").has("id");
  }

  int iteration() {
    return history.size() - 1;
  }

  /** Roughly how many numbers its data has. */
  long cells() {
    JsonNode data = Json.MAPPER.valueToTree(about.path("dataset"));
    int variables = data.path("variables").size();
    return Math.max(variables, data.path("rowsRead").asLong()) * variables;
  }

  /** How its best came about, given the settings of its latest iteration. */
  SearchProvenance course(Settings then) {
    // Those made since the latest iteration have had no effect yet.
    int steered = changes.size();
    while (steered > 0 && Change.read(changes.get(steered - 1)).iteration() >= iteration()) {
      steered--;
    }
    boolean settles =
        then.method() == Method.DPCA || (then.get("refine") != 0 && then.get("settle") != 0);
    boolean ended =
        iteration() >= then.get("iterations") || (state == RunStatus.SETTLED && settles);
    return new SearchProvenance(steered, ended ? null : iteration());
  }

  /** The stored form. Later releases must go on reading it. */
  SavedRun save() {
    ObjectNode progress =
        Json.object()
            .put("state", state.name())
            .put("searchNanos", searchTime.toNanos())
            .put("next", next)
            .putPOJO("settings", settings)
            .putPOJO("proof", bound)
            .putRawValue("frame", new RawValue(frame.fields()))
            .putRawValue("result", new RawValue(result == null ? "null" : result));
    ObjectNode summary =
        state
            .describe(about.deepCopy().retain("method", "components", "scale", "seed"))
            .put("iteration", iteration())
            .put("fit", fit)
            .set("dataset", about.path("dataset").path("name"));
    return new SavedRun(
        Json.write(about),
        Json.write(progress),
        Json.write(summary),
        List.copyOf(history),
        List.copyOf(changes));
  }

  ObjectNode snapshot() {
    return state
        .describe(Messages.of("snapshot").setAll(about))
        .put("next", next)
        .putPOJO("settings", settings)
        .putPOJO("proof", bound == null ? null : bound.toJson(fit))
        .putRawValue("history", array(history))
        .putRawValue("changes", array(changes))
        .putRawValue("frame", new RawValue(frame.message(List.of(frame.point()))));
  }

  private static RawValue array(List<String> items) {
    return new RawValue("[" + String.join(",", items) + "]");
  }
}
