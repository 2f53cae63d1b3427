package org.swarmpca.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.Names;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.export.Export;
import org.swarmpca.server.export.SampleFiles;
import org.swarmpca.server.export.ScoreSample;
import org.swarmpca.server.export.Subject;
import org.swarmpca.server.jobs.Jobs;
import org.swarmpca.server.live.Runs;
import org.swarmpca.server.report.Json;
import org.swarmpca.server.report.Refusal;
import org.swarmpca.server.report.Report;

/** A run's row scores, and its result as files. */
final class ExportRoutes {
  private final Runs runs;
  private final Jobs jobs;

  ExportRoutes(Runs runs, Jobs jobs) {
    this.runs = runs;
    this.jobs = jobs;
  }

  void mount(Router router) {
    router
        .post("/api/runs/:id/scores")
        .handler(
            context ->
                RunRoutes.body(context)
                    .compose(json -> scores(context.pathParam("id"), json))
                    .onComplete(json -> Replies.text(context, 200, json), context::fail));
    router
        .post("/api/runs/:id/export/:file")
        .handler(
            context ->
                RunRoutes.body(context)
                    .compose(json -> export(context, json))
                    .onFailure(context::fail));
  }

  private Future<String> scores(String id, ObjectNode json) {
    RunRequest.allowOnly(json, "key", "colorBy");
    String colorBy = colorBy(json);
    return ask(
        id,
        json,
        (report, allowed) -> {
          requireRows(allowed, report);
          return Json.write(ScoreSample.json(report, colorBy));
        });
  }

  private Future<Void> export(RoutingContext context, ObjectNode json) {
    RunRequest.allowOnly(json, "key", "names", "expected", "stability", "colorBy", "x", "y");
    String id = context.pathParam("id");
    Export export = Names.choose("file", Export.values(), context.pathParam("file"));
    var request = AnalysisRequest.read(json, jobs);
    return ask(
            id,
            json,
            (report, allowed) -> draft(export, subject(request.applyTo(report), json, allowed)))
        .compose(file -> send(context, export, file));
  }

  /** Asks about the run's best, saying whether the request may see its rows. */
  private <T> Future<T> ask(String id, ObjectNode json, BiFunction<Report, Boolean, T> question) {
    return runs.open(id)
        .map(opened -> runs.mayReadRows(id, json.path("key").asText()))
        .compose(allowed -> runs.ask(id, run -> question.apply(run.report(), allowed)));
  }

  private static Subject subject(Report report, ObjectNode json, boolean allowed) {
    int x = component(json, "x", report, json.path("y").asInt(1) == 0 ? 1 : 0);
    int y = component(json, "y", report, x == 1 ? 0 : 1);
    if (x == y && report.names().size() > 1) {
      throw new BadInputException("x and y are the same component. Choose two.");
    }
    String file = SampleFiles.of(report.data().name());
    return new Subject(report, file, true, allowed, colorBy(json), x, y);
  }

  private static int component(ObjectNode json, String field, Report report, int usual) {
    JsonNode given = json.path(field);
    int count = report.names().size();
    if (!json.hasNonNull(field)) {
      return usual;
    } else if (!given.isInt() || given.asInt() < 0 || given.asInt() >= count) {
      throw new BadInputException(
          "%s must be a component from 0 to %s, not %s."
              .formatted(field, count - 1, Json.quote(given)));
    }
    return given.asInt();
  }

  private static @Nullable String colorBy(ObjectNode json) {
    if (json.hasNonNull("colorBy") && !json.get("colorBy").isTextual()) {
      throw new BadInputException("colorBy must be a column's name.");
    }
    return json.path("colorBy").textValue();
  }

  private static void requireRows(boolean allowed, Report report) {
    if (!allowed && !report.data().isMatrix()) {
      throw new Refusal(
          403, "Row scores need the key of whoever uploaded the data, unless they share the rows.");
    }
  }

  /** On disk first, so that a failure still gets its status and a slow client holds no thread. */
  private static Path draft(Export export, Subject subject) {
    String whyNot = export.whyNot(subject.report());
    if (whyNot != null) {
      throw new BadInputException(whyNot);
    } else if (export.showsRows()) {
      requireRows(subject.rowsAllowed(), subject.report());
    }
    try {
      Path file = Files.createTempFile("swarmpca-", ".export");
      try {
        export.write(subject, file);
        return file;
      } catch (IOException | RuntimeException e) {
        Files.delete(file);
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Future<Void> send(RoutingContext context, Export export, Path file) {
    return Future.succeededFuture()
        .compose(
            ready ->
                context
                    .response()
                    .putHeader(HttpHeaders.CONTENT_TYPE, export.mediaType())
                    .putHeader(
                        HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + export + "\"")
                    .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
                    .sendFile(file.toString()))
        .eventually(() -> context.vertx().fileSystem().delete(file.toString()));
  }
}
