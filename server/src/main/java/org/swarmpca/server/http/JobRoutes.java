package org.swarmpca.server.http;

import static org.swarmpca.server.report.ExploreReport.MAX_COMPONENTS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.swarmpca.internal.Parameter;
import org.swarmpca.internal.Parameters;
import org.swarmpca.model.BadInputException;
import org.swarmpca.search.Settings;
import org.swarmpca.server.jobs.ExploreJob;
import org.swarmpca.server.jobs.Jobs;
import org.swarmpca.server.jobs.RaceJob;
import org.swarmpca.server.jobs.StudyJob;
import org.swarmpca.server.live.Capacity;
import org.swarmpca.server.report.Json;
import org.swarmpca.server.report.SettingsJson;
import org.swarmpca.server.store.Entry;
import org.swarmpca.server.store.Store;

/** Starting, polling and cancelling jobs. */
final class JobRoutes {
  private static final int MOST_CONTENDERS = 6;
  private static final Parameter RUNS = Parameters.RUNS.upTo(1000);

  private final Store store;
  private final Jobs jobs;
  private final Callers callers;

  JobRoutes(Store store, Jobs jobs, Callers callers) {
    this.callers = callers;
    this.store = store;
    this.jobs = jobs;
  }

  void mount(Router router) {
    router.post("/api/jobs/race").handler(context -> onData(context, this::race));
    router.post("/api/jobs/study").handler(context -> onData(context, this::study));
    router.post("/api/jobs/explore").handler(context -> onData(context, this::explore));
    router.get("/api/jobs/:id").handler(this::status);
    router
        .delete("/api/jobs/:id")
        .handler(
            context -> {
              jobs.cancel(context.pathParam("id"));
              status(context);
            });
  }

  private void status(RoutingContext context) {
    Replies.text(context, 200, jobs.status(context.pathParam("id")));
  }

  private void onData(RoutingContext context, BiFunction<ObjectNode, Entry, Future<String>> kind) {
    start(
        context,
        json ->
            RunRequest.dataset(json, store.catalog()).compose(entry -> kind.apply(json, entry)));
  }

  void start(RoutingContext context, Function<ObjectNode, Future<String>> kind) {
    String owner = callers.person(context).owner();
    jobs.admit(owner, store.limits().jobsPerPerson());
    RunRoutes.body(context)
        .compose(kind)
        .onSuccess(id -> jobs.assign(id, owner))
        .onComplete(id -> Replies.json(context, 201, Json.object().put("id", id)), context::fail);
  }

  private Future<String> race(ObjectNode json, Entry entry) {
    List<Settings> contenders = contenders(json, entry);
    return jobs.start(() -> new RaceJob(entry.data().moments(), contenders));
  }

  private Future<String> study(ObjectNode json, Entry entry) {
    JsonNode given = json.remove(RUNS.key());
    int runs = (int) (given == null ? RUNS.usual() : SettingsJson.read(RUNS, given));
    List<Settings> contenders = contenders(json, entry);
    return jobs.start(() -> new StudyJob(entry.data(), contenders, runs));
  }

  private Future<String> explore(ObjectNode json, Entry entry) {
    RunRequest.allowOnly(json, "dataset", "scale", "seed", MAX_COMPONENTS.key());
    JsonNode given = json.remove(MAX_COMPONENTS.key());
    Integer most = given == null ? null : (int) SettingsJson.read(MAX_COMPONENTS, given);
    Settings settings =
        RunRequest.settings(json.put("components", 1), entry)
            .search()
            .with(Parameters.THREADS.key(), Jobs.THREADS);
    return jobs.start(() -> new ExploreJob(entry.data(), settings, most));
  }

  /** Each contender is the request's own fields with some replaced. */
  private List<Settings> contenders(ObjectNode json, Entry entry) {
    JsonNode list = json.path("contenders");
    boolean valid = list.isArray() && list.valueStream().allMatch(JsonNode::isObject);
    if (!valid || list.isEmpty() || list.size() > MOST_CONTENDERS) {
      throw new BadInputException(
          "contenders must list 1 to 6 objects, such as [{\"method\": \"dpca\"}, {\"social\": 2}].");
    }
    ObjectNode common = json.deepCopy().without("contenders");
    List<Settings> contenders =
        list.valueStream()
            .map(own -> RunRequest.settings(common.deepCopy().setAll((ObjectNode) own), entry))
            .map(live -> live.search().with(Parameters.THREADS.key(), Jobs.THREADS))
            .toList();
    contenders.forEach(
        each ->
            Capacity.checkWork(store.limits(), each, entry.data().moments().variables().size()));
    return contenders;
  }
}
