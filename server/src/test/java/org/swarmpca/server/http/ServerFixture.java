package org.swarmpca.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Vertx;
import io.vertx.core.http.WebSocketClient;
import io.vertx.core.http.WebSocketClientOptions;
import io.vertx.junit5.VertxExtension;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.store.Limits;
import org.swarmpca.server.store.Store;

/** A real server on a loopback port of its own for each test. */
@ExtendWith(VertxExtension.class)
abstract class ServerFixture {

  @TempDir Path dataDirectory;
  CheckedClient http;
  Vertx vertx;
  WebServer server;
  Store store;
  private String deployment;
  WebSocketClient sockets;

  @BeforeEach
  void deploy(Vertx vertx) {
    this.vertx = vertx;
    sockets = vertx.createWebSocketClient(new WebSocketClientOptions().setMaxMessageSize(1 << 24));
    boot(null, null, 4096);
  }

  /** Starts a server on the same data folder, in place of any that is running. */
  void boot(String presenter, URI publicUrl, long megabytes) {
    shutDown();
    // A new one, or a connection kept from the last server would be used if its port came up again.
    http = new CheckedClient();
    var anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    store = new Store(dataDirectory, new Limits(presenter != null, megabytes << 20));
    server = new WebServer(new Hosting(anyPort, publicUrl, presenter), store);
    deployment = vertx.deployVerticle(server).await();
  }

  @AfterEach
  void shutDown() {
    if (deployment != null) {
      vertx.undeploy(deployment).await();
      store.close();
      deployment = null;
    }
  }

  /** A request with a run's key. */
  HttpRequest.Builder keyed(JsonNode run, String path) {
    return request("/api/runs/" + run.get("id").asText() + path)
        .header("Authorization", "Bearer " + run.get("key").asText());
  }

  static HttpRequest.BodyPublisher body(String singleQuoted) {
    return HttpRequest.BodyPublishers.ofString(singleQuoted.replace('\'', '"'));
  }

  static String cookie(HttpResponse<?> response) {
    return response.headers().firstValue("Set-Cookie").orElseThrow().split(";", 2)[0];
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path));
  }

  HttpResponse<String> send(HttpRequest.Builder request) {
    try {
      return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  HttpResponse<String> post(String path, String body) {
    return send(request(path).POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  static JsonNode json(HttpResponse<String> response, int status) {
    assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    try {
      return Json.MAPPER.readTree(response.body());
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  /** Starts the paper's swarm on bfi; {@code fields} uses single quotes. */
  JsonNode start(String fields) {
    return run("'dataset': 'bfi', 'components': 5, 'method': 'cbpso', " + fields);
  }

  /** Starts a run; {@code fields} uses single quotes. */
  JsonNode run(String fields) {
    return json(send(request("/api/runs").POST(body("{" + fields + "}"))), 201);
  }

  JsonNode result(JsonNode run) {
    return json(send(request("/api/runs/" + run.get("id").asText() + "/result")), 200);
  }

  /** Starts a job and returns its address; {@code fields} uses single quotes. */
  String job(String kind, String fields) {
    String body = ("{" + fields + "}").replace('\'', '"');
    return "/api/jobs/" + json(post("/api/jobs/" + kind, body), 201).get("id").asText();
  }

  /** Waits for a job to finish and returns its result. */
  JsonNode finished(String job) throws InterruptedException {
    JsonNode status = json(send(request(job)), 200);
    for (int polls = 0; polls < 6000 && status.get("state").asText().equals("running"); polls++) {
      Thread.sleep(20);
      status = json(send(request(job)), 200);
    }
    assertThat(status.get("state").asText()).as(status.toString()).isEqualTo("finished");
    return status.get("result");
  }

  StreamClient watch(JsonNode run) {
    return new StreamClient(sockets, server.port(), run);
  }
}
