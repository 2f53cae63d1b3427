package org.swarmpca.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.swarmpca.server.store.Store;

/** A second server, on another port and the same data folder. */
class TwoServersTest extends ServerFixture {
  private Store otherStore;
  private WebServer other;
  private String deployment;

  @BeforeEach
  void startAnother() {
    otherStore = new Store(dataDirectory, store.limits());
    other =
        new WebServer(
            new Hosting(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), null, null),
            otherStore);
    deployment = vertx.deployVerticle(other).await();
  }

  @AfterEach
  void stopIt() {
    vertx.undeploy(deployment).await();
    otherStore.close();
  }

  private StreamClient watchThere(JsonNode run) {
    return new StreamClient(sockets, other.port(), run);
  }

  private static void assertOvertaken(StreamClient viewer) {
    JsonNode error = viewer.say("{'type': 'tune', 'key': 'KEY', 'settings': {'social': 4}}");
    assertThat(error.path("status").asInt()).isEqualTo(409);
    assertThat(error.get("message").asText()).contains("Another swarmpca server");
    assertThat(viewer.awaitClose()).isEqualTo(1001);
    assertThat(viewer.seen("change")).isEmpty();
  }

  @Test
  void theOneThatIsBehindIsRefusedAndCatchesUp() {
    JsonNode run = start("'paused': true");
    StreamClient here = watch(run);
    StreamClient there = watchThere(run);
    here.tune("'social': 2");
    assertOvertaken(there);

    there = watchThere(run);
    assertThat(there.snapshot.at("/settings/social").asDouble()).isEqualTo(2);
    there.command("step");
    boot(null, null, 4096);
    assertThat(watch(run).snapshot.get("frame")).isEqualTo(there.lastFrame());
  }

  @Test
  void aRunDeletedInOneDoesNotComeBackFromTheOther() {
    JsonNode run = start("'paused': true");
    StreamClient there = watchThere(run);
    json(send(keyed(run, "").DELETE()), 200);
    assertOvertaken(there);
    json(send(keyed(run, "/result")), 404);
  }
}
