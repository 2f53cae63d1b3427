package org.swarmpca.server.cli;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.http.WebServer;
import org.swarmpca.server.store.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Run the live dashboard.")
final class ServeCommand implements Callable<Integer> {
  private final InputStream in;

  @Spec private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "Data to start with.")
  private @Nullable String file;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "0 takes any free port (default: 8080).")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen (default: 127.0.0.1).")
  private String host = "127.0.0.1";

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description = "Where uploads are kept until exit (default: the temporary folder).")
  private Path dataDirectory = Path.of(System.getProperty("java.io.tmpdir"));

  @Option(names = "--no-open", description = "Do not open a browser.")
  private boolean noOpen;

  @Mixin private DataOptions reading;

  ServeCommand(InputStream in) {
    this.in = in;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    InetSocketAddress address = address();
    var catalog =
        new Catalog(file == null ? null : reading.load(file, in, spec.commandLine().getErr()));
    var server = new WebServer(address, catalog, writable(dataDirectory));
    deploy(server);

    String shown = address.getAddress().isAnyLocalAddress() ? "localhost" : host;
    boolean bare = shown.contains(":") && !shown.startsWith("[");
    String url = "http://" + (bare ? "[" + shown + "]" : shown) + ":" + server.port() + "/";
    PrintWriter out = spec.commandLine().getOut();
    out.println("swarmpca is running at " + url);
    out.println(
        noOpen || !Browser.open(url)
            ? "Open it in a browser. Ctrl-C stops it."
            : "Ctrl-C stops it.");
    new CountDownLatch(1).await();
    return 0;
  }

  private InetSocketAddress address() {
    if (port < 0 || port > 65_535) {
      throw new BadInputException("The port must be from 0 to 65535, not " + port + ".");
    }
    var address = new InetSocketAddress(host, port);
    if (address.isUnresolved()) {
      throw new BadInputException(
          "The host \""
              + host
              + "\" is unknown. Give an address of this machine, such as 127.0.0.1.");
    }
    return address;
  }

  private static Path writable(Path directory) {
    String advice = "Cannot write to " + directory + ". Choose another folder with --data-dir.";
    try {
      if (Files.isWritable(Files.createDirectories(directory))) {
        return directory.toAbsolutePath();
      }
    } catch (IOException e) {
      throw new BadInputException(advice, e);
    }
    throw new BadInputException(advice);
  }

  private void deploy(WebServer server) throws InterruptedException, ExecutionException {
    Vertx vertx = Vertx.vertx();
    try {
      vertx.deployVerticle(server).toCompletionStage().toCompletableFuture().get();
    } catch (ExecutionException e) {
      vertx.close().await();
      if (!(e.getCause() instanceof SocketException refused)) {
        throw e;
      }
      String reason = String.valueOf(refused.getMessage());
      throw new BadInputException(
          reason.contains("in use")
              ? "Port %s is already in use. Stop the program that has it, or add --port %s."
                  .formatted(port, port % 65_535 + 1)
              : "Cannot listen on %s port %s (%s). Choose another --host or --port."
                  .formatted(host, port, reason),
          e);
    }
  }
}
