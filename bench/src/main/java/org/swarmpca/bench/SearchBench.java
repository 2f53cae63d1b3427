package org.swarmpca.bench;

import java.util.Arrays;
import java.util.List;
import org.swarmpca.analysis.Study;
import org.swarmpca.model.Moments;
import org.swarmpca.model.MomentsAccumulator;
import org.swarmpca.model.Scaling;
import org.swarmpca.search.Method;
import org.swarmpca.search.Search;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Solution;
import org.swarmpca.server.result.Spread;
import org.swarmpca.simulate.Generator;
import org.swarmpca.table.Dataset;

/** How often, and how soon, the searches reach the best fit known. */
final class SearchBench {
  private record Case(String file, int components, Scaling scaling, double bestKnown) {
    Case(String file, int components, double bestKnown) {
      this(file, components, Scaling.STANDARDIZE, bestKnown);
    }

    Settings settings() {
      return Settings.of(components).withScaling(scaling);
    }
  }

  private static final Case GSE = new Case("gse-paper", 3, Scaling.NONE, 0.028205085);
  private static final Case BFI = new Case("bfi", 5, 0.5050759804);
  private static final List<Case> CASES =
      List.of(
          GSE,
          BFI,
          new Case("bfi", 8, 0.4019608007),
          new Case("holzinger", 5, 0.4479047395),
          new Case("sonar", 8, 0.3821660411),
          new Case("msq", 10, 0.3954537933),
          new Case("spi", 5, 0.7173674980),
          new Case("spi", 27, 0.4014876768),
          new Case("gasoline", 6, 0.0823330455),
          new Case("nmr", 10, 0.6527350716),
          new Case("nmr", 20, 0.5588745539),
          new Case("dna", 12, 0.8626413783));

  private static final String[] SUCCESS_TITLES = {
    "Data", "Q", "Successes", "Median", "Worst", "Lowest fit"
  };

  private SearchBench() {}

  static void refined(Setup setup) {
    Table.heading(SUCCESS_TITLES);
    for (Case each : CASES) {
      setup
          .file(each.file())
          .ifPresent(
              file ->
                  successRow(
                      setup,
                      each.file(),
                      Dataset.read(file).moments(),
                      each.settings(),
                      each.bestKnown()));
    }
  }

  /**
   * Cases that played no part in choosing the search's constants, and must not. Each best fit is
   * that of three searches of 2,000 iterations, under seeds 1001 to 1003.
   */
  static void heldOut(Setup setup) {
    Table.heading(SUCCESS_TITLES);
    Generator generator = Generator.of(new int[] {15, 15, 15, 15, 15, 15, 15, 15}, 1, 1);
    Moments noisy = Moments.ofRows(generator.variables(), generator.nextRows(200));
    successRow(setup, "generated, 200 × 120", noisy, Settings.of(8), 0.8582891443);
    setup
        .file("golub")
        .map(Dataset::read)
        .ifPresent(
            golub -> {
              successRow(
                  setup, "golub, first 100 genes", first(100, golub), Settings.of(6), 0.5961872766);
              successRow(
                  setup,
                  "golub, first 200 genes",
                  first(200, golub),
                  Settings.of(10),
                  0.5874557342);
            });
  }

  private static Moments first(int variables, Dataset data) {
    var accumulator = new MomentsAccumulator(data.moments().variables().subList(0, variables));
    data.forEachRow(row -> accumulator.add(Arrays.copyOf(row.values(), variables)));
    return accumulator.moments();
  }

  private static void successRow(
      Setup setup, String name, Moments moments, Settings settings, double bestKnown) {
    Study study = repeat(moments, settings, setup.seeds());
    Spread millis = Spread.ofMillis(study.times(0));
    Table.row(
        name,
        settings.components(),
        successes(study, bestKnown),
        Table.time(millis.median()),
        Table.time(millis.most()),
        "%.10f".formatted(study.bestFit())
            + (study.bestFit() < bestKnown - 1e-8 ? " (a record)" : ""));
  }

  static void papersClaims(Setup setup) {
    Table.heading("Data", "Method", "Successes", "Median");
    simulated(setup, 100, 4, 3, 1);
    simulated(setup, 200, 50, 70, 80);
    for (Case each : List.of(GSE, BFI)) {
      setup
          .file(each.file())
          .ifPresent(
              file ->
                  compare(
                      setup,
                      each.file(),
                      Dataset.read(file).moments(),
                      each.settings(),
                      each.bestKnown(),
                      500,
                      30));
    }
  }

  private static void simulated(Setup setup, int rows, int... sizes) {
    Generator generator = Generator.of(sizes, 0, 1);
    Moments moments = Moments.ofRows(generator.variables(), generator.nextRows(rows));
    double planted = Solution.of(moments, Scaling.CENTER, generator.planted()).fit();
    String name = rows + " × " + generator.variables().size();
    compare(setup, name, moments, Settings.of(3).withScaling(Scaling.CENTER), planted, 50, 10);
  }

  /** Each method at its defaults, and the paper's swarm at the size the paper gave it. */
  private static void compare(
      Setup setup,
      String name,
      Moments moments,
      Settings base,
      double best,
      int particles,
      int iterations) {
    Settings swarm = base.withMethod(Method.CBPSO);
    Settings asPublished = swarm.withParticles(particles).withIterations(iterations);
    for (Settings settings : List.of(asPublished, swarm, base.withMethod(Method.DPCA), base)) {
      String size = " %s × %s".formatted(settings.particles(), settings.iterations());
      Study study = repeat(moments, settings, setup.seeds());
      Table.row(
          name,
          settings.method() + (settings.method() == Method.CBPSO ? size : ""),
          successes(study, best),
          Table.time(Spread.ofMillis(study.times(0)).median()));
    }
  }

  private static Study repeat(Moments moments, Settings settings, int seeds) {
    // A second of searching under other seeds, for the compiler.
    Search.run(moments, settings.withSeed(0).withRestarts(100_000).withTimeLimit(1), () -> false);
    Study study = Study.of(moments, List.of(settings));
    while (study.rounds() < seeds) {
      study.runRound(() -> false);
    }
    return study;
  }

  private static String successes(Study study, double best) {
    return Arrays.stream(study.fits(0)).filter(fit -> fit <= best + 1e-8).count()
        + " of "
        + study.rounds();
  }
}
