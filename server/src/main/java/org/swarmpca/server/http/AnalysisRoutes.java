package org.swarmpca.server.http;

import static org.swarmpca.server.jobs.BootstrapJob.RESAMPLES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.jobs.BootstrapJob;
import org.swarmpca.server.jobs.Jobs;
import org.swarmpca.server.live.Queries;
import org.swarmpca.server.live.Runs;
import org.swarmpca.server.report.ResultJson;
import org.swarmpca.server.report.SettingsJson;

/** Judging a run's best: its names, expected scales and stability. */
final class AnalysisRoutes {
  private final Runs runs;
  private final Jobs jobs;
  private final JobRoutes jobRoutes;

  AnalysisRoutes(Runs runs, Jobs jobs, JobRoutes jobRoutes) {
    this.jobRoutes = jobRoutes;
    this.runs = runs;
    this.jobs = jobs;
  }

  void mount(Router router) {
    router.post("/api/runs/:id/analysis").handler(this::analysis);
    router
        .post("/api/jobs/bootstrap")
        .handler(context -> jobRoutes.start(context, this::bootstrap));
  }

  private void analysis(RoutingContext context) {
    RunRoutes.body(context)
        .compose(
            json -> {
              RunRequest.allowOnly(json, "names", "expected", "stability", "key");
              var request = AnalysisRequest.read(json, jobs);
              return runs.ask(
                  context.pathParam("id"), run -> ResultJson.write(request.applyTo(run.report())));
            })
        .onComplete(json -> Replies.text(context, 200, json), context::fail);
  }

  private Future<String> bootstrap(ObjectNode json) {
    RunRequest.allowOnly(json, "run", RESAMPLES.key(), "key");
    if (!json.path("run").isTextual()) {
      throw new BadInputException("run is required: the id of the run whose best to resample.");
    }
    JsonNode given = json.get(RESAMPLES.key());
    int resamples = (int) (given == null ? RESAMPLES.usual() : SettingsJson.read(RESAMPLES, given));
    return runs.ask(json.get("run").asText(), Queries::report)
        .compose(report -> jobs.start(() -> new BootstrapJob(report, resamples)));
  }
}
