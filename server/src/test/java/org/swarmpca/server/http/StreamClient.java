package org.swarmpca.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.http.ClientWebSocket;
import io.vertx.core.http.WebSocketClient;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.swarmpca.server.report.Json;

/** A viewer on a real socket, read from the test's thread. */
public final class StreamClient {
  final ClientWebSocket socket;
  public final JsonNode snapshot;
  private final String key;
  private final BlockingQueue<String> arrived = new LinkedBlockingQueue<>();
  private final List<JsonNode> seen = new ArrayList<>();
  private int commands;

  public StreamClient(WebSocketClient client, int port, JsonNode run) {
    key = run.get("key").asText();
    socket = client.webSocket().textMessageHandler(arrived::add);
    socket.connect(port, "127.0.0.1", "/api/runs/" + run.get("id").asText() + "/stream").await();
    snapshot = await(message -> true);
  }

  public JsonNode await(Predicate<JsonNode> wanted) {
    while (true) {
      String text;
      try {
        text = arrived.poll(60, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
      assertThat(text).as("the next message").isNotNull();
      JsonNode message = Json.readObject(text, "");
      seen.add(message);
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  void awaitState(String state) {
    await(message -> is(message, "status") && message.get("state").asText().equals(state));
  }

  /** Sends text, with single quotes for double and KEY for the key; returns the ack or error. */
  JsonNode say(String text) {
    socket.writeTextMessage(text.replace('\'', '"').replace("KEY", key));
    return await(message -> is(message, "ack") || is(message, "error"));
  }

  public void command(String type) {
    acknowledged("'type': '" + type + "'");
  }

  public void tune(String settings) {
    acknowledged("'type': 'tune', 'settings': {" + settings + "}");
  }

  void acknowledged(String fields) {
    commands++;
    assertThat(say("{" + fields + ", 'key': 'KEY', 'id': " + commands + "}").toString())
        .isEqualTo("{\"type\":\"ack\",\"id\":" + commands + "}");
  }

  /** The messages of one type read so far. */
  List<JsonNode> seen(String type) {
    return seen.stream().filter(message -> is(message, type)).toList();
  }

  JsonNode lastFrame() {
    List<JsonNode> frames = seen("frame");
    return frames.get(frames.size() - 1);
  }

  /** The convergence points of the snapshot and then of the frames, each once. */
  List<JsonNode> history() {
    return seen.stream()
        .flatMap(message -> message.path("history").valueStream())
        .distinct()
        .toList();
  }

  private static boolean is(JsonNode message, String type) {
    return message.get("type").asText().equals(type);
  }
}
