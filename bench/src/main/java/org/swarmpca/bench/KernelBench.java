package org.swarmpca.bench;

import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.swarmpca.model.Moments;
import org.swarmpca.search.Method;
import org.swarmpca.search.Particle;
import org.swarmpca.search.Search;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Snapshot;
import org.swarmpca.table.Dataset;
import org.swarmpca.testing.Oracle;

/**
 * One iteration of the paper's swarm, against only the SVDs that the paper computes for it. It is
 * the first iteration, in which nearly every component changes and so none can be reused.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class KernelBench {
  @Param("")
  public String file;

  @Param("0")
  public int components;

  private Moments moments;
  private Settings settings;
  private Search search;
  private Oracle baseline;
  private List<Particle> moved;

  static void run(Setup setup) throws RunnerException {
    Table.heading("Data", "Q", "Colt SVDs of raw columns", "One iteration", "Ratio");
    measure(setup, "gse-paper", 3);
    measure(setup, "spi", 5);
    measure(setup, "spi", 27);
  }

  private static void measure(Setup setup, String name, int components) throws RunnerException {
    Optional<Path> file = setup.file(name);
    if (file.isEmpty()) {
      return;
    }
    var options =
        new OptionsBuilder()
            .include(KernelBench.class.getName())
            .param("file", file.get().toString())
            .param("components", Integer.toString(components))
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true);
    var millis = new HashMap<String, Double>();
    for (RunResult result : new Runner(options.build()).run()) {
      millis.put(result.getPrimaryResult().getLabel(), result.getPrimaryResult().getScore());
    }
    double slow = millis.getOrDefault("baseline", Double.NaN);
    double fast = millis.getOrDefault("iteration", Double.NaN);
    Table.row(name, components, Table.time(slow), Table.time(fast), Math.round(slow / fast));
  }

  @org.openjdk.jmh.annotations.Setup(Level.Trial)
  public void read() throws IOException {
    moments = Dataset.read(Path.of(file)).moments();
    settings = Settings.of(components).withMethod(Method.CBPSO);
    double[][] rows =
        Files.readAllLines(Path.of(file)).stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    baseline = new Oracle(new DenseDoubleMatrix2D(rows), settings.scaling());
    restart();
    moved = iteration().particles();
  }

  @org.openjdk.jmh.annotations.Setup(Level.Invocation)
  public void restart() {
    search = Search.start(moments, settings);
    search.step();
  }

  @Benchmark
  public Snapshot iteration() {
    return search.step();
  }

  @Benchmark
  public void baseline(Blackhole sink) {
    for (Particle particle : moved) {
      sink.consume(baseline.loadings(particle.assignment()));
    }
  }
}
