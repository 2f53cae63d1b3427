package org.swarmpca.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Flow;
import org.swarmpca.server.schema.Conformance;
import org.swarmpca.server.schema.ProtocolSchema;

/** An HTTP client that checks each exchange with the API against the protocol's schema. */
final class CheckedClient {
  /** The schema's routes that have answered with success. */
  final Set<String> succeeded = ConcurrentHashMap.newKeySet();

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  <T> HttpResponse<T> send(HttpRequest request, HttpResponse.BodyHandler<T> handler)
      throws IOException, InterruptedException {
    return checked(http.send(request, handler));
  }

  <T> CompletableFuture<HttpResponse<T>> sendAsync(
      HttpRequest request, HttpResponse.BodyHandler<T> handler) {
    return http.sendAsync(request, handler).thenApply(this::checked);
  }

  private <T> HttpResponse<T> checked(HttpResponse<T> response) {
    String method = response.request().method();
    String path = response.uri().getRawPath();
    if (!path.startsWith("/api/")) {
      return response;
    }
    String json = null;
    if (response.headers().firstValue("Content-Type").orElse("").startsWith("application/json")) {
      json =
          response.body() instanceof byte[] bytes
              ? new String(bytes, UTF_8)
              : (String) response.body();
    }
    Conformance.checkReply(method, path, response.statusCode(), json);
    if (response.statusCode() < 400) {
      Conformance.checkRequest(
          method,
          path,
          () -> response.request().bodyPublisher().map(CheckedClient::text).orElse(""));
      ProtocolSchema.CURRENT.route(method, path).ifPresent(succeeded::add);
    }
    return response;
  }

  /** A request keeps its body only as a publisher, which has to be read again. */
  private static String text(HttpRequest.BodyPublisher body) {
    var text = HttpResponse.BodySubscribers.ofString(UTF_8);
    body.subscribe(
        new Flow.Subscriber<ByteBuffer>() {
          @Override
          public void onSubscribe(Flow.Subscription subscription) {
            text.onSubscribe(subscription);
          }

          @Override
          public void onNext(ByteBuffer bytes) {
            text.onNext(List.of(bytes));
          }

          @Override
          public void onError(Throwable failure) {
            text.onError(failure);
          }

          @Override
          public void onComplete() {
            text.onComplete();
          }
        });
    return text.getBody().toCompletableFuture().join();
  }
}
