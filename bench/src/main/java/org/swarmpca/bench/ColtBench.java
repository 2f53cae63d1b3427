package org.swarmpca.bench;

import edu.emory.mathcs.utils.ConcurrencyUtils;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.swarmpca.model.Moments;
import org.swarmpca.simulate.Generator;
import org.swarmpca.table.Dataset;
import org.swarmpca.testing.DataFolders;

/** Our kernels against Parallel Colt, on the same inputs and to the same precision. */
final class ColtBench {
  private static final int[] SIZE_LIMITS = {2, 4, 8, 16, 32, 64, 128, 256};
  private static final int BLOCKS_OF_A_SIZE = 6;

  private static final List<ToDoubleFunction<GramBlock>> COLD =
      List.of(
          GramBlock::cold,
          block -> ColtEigenpair.decomposition(block.colt.copy()),
          block -> block.colt.lanczos(block.colt.copy(), block.coldStart),
          block -> block.colt.lanczos(block.colt.view(), block.coldStart),
          block -> block.colt.power(block.colt.copy(), block.coldStart));
  private static final List<ToDoubleFunction<GramBlock>> WARM =
      List.of(
          GramBlock::warm,
          block -> block.colt.lanczos(block.colt.copy(), block.warmStart),
          block -> block.colt.power(block.colt.copy(), block.warmStart));

  private ColtBench() {}

  /**
   * Runs {@link #main} in a JVM whose heap is touched in advance. On a virtual machine the first
   * use of a page is slow, which would count against Colt, since it allocates more.
   */
  static void run(Setup setup) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var command = new ArrayList<>(List.of(java, "-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), ColtBench.class.getName()));
    command.add(setup.root().toString());
    Stream.ofNullable(setup.data().reference()).forEach(folder -> command.add(folder.toString()));
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException("The comparison with Colt failed.");
    }
  }

  /** Takes the checkout's folder, then the reference data's if there is one. */
  public static void main(String[] args) {
    Path root = Path.of(args[0]);
    Path reference = args.length > 1 ? Path.of(args[1]) : null;
    var setup = new Setup(root, new DataFolders(root.resolve("samples"), reference), 1);
    // A search gives each core its own particle, so a kernel has one thread.
    ConcurrencyUtils.setNumberOfThreads(1);
    List<List<GramBlock>> bySize = blocksBySize(setup);
    // Once unprinted, for the compiler.
    bySize.forEach(ColtBench::eigenpairRow);
    Table.heading(
        "Block size",
        "Ours",
        "Decomposition",
        "Lanczos",
        "Lanczos on a view",
        "Power",
        "Ours, warm",
        "Lanczos, warm",
        "Power, warm");
    bySize.forEach(blocks -> Table.row(eigenpairRow(blocks)));
    ColtKernels.run(setup);
  }

  private static List<List<GramBlock>> blocksBySize(Setup setup) {
    var all = new ArrayList<GramBlock>();
    for (String name : List.of("bfi", "holzinger", "sonar", "msq", "spi", "gasoline", "nmr")) {
      setup
          .file(name)
          .map(file -> Dataset.read(file).moments())
          .ifPresent(
              moments ->
                  Stream.of(2, 5, 10)
                      .forEach(q -> all.addAll(GramBlock.metBySearches(moments, q))));
    }
    // The samples are narrow, so without this a plain clone would have no large blocks.
    Generator generator = Generator.of(new int[] {100, 200, 300}, 0.2, 1);
    all.addAll(
        GramBlock.metBySearches(Moments.ofRows(generator.variables(), generator.nextRows(500)), 3));
    Collections.shuffle(all, new Random(1));
    var bySize = new ArrayList<List<GramBlock>>();
    for (int i = 0; i <= SIZE_LIMITS.length; i++) {
      int above = i == 0 ? 0 : SIZE_LIMITS[i - 1];
      int upTo = i == SIZE_LIMITS.length ? Integer.MAX_VALUE : SIZE_LIMITS[i];
      bySize.add(
          all.stream()
              .filter(block -> block.members.length > above && block.members.length <= upTo)
              .limit(BLOCKS_OF_A_SIZE)
              .toList());
    }
    bySize.removeIf(List::isEmpty);
    return bySize;
  }

  private static Object[] eigenpairRow(List<GramBlock> blocks) {
    var cells = new ArrayList<>(List.of(sizes(blocks)));
    for (var routes : List.of(COLD, WARM)) {
      double[] nanos = Interleaved.nanos(routes.stream().map(each -> over(blocks, each)).toList());
      cells.add(time(nanos[0] / blocks.size()));
      for (int route = 1; route < nanos.length; route++) {
        cells.add(ratio(nanos[route] / nanos[0]));
      }
    }
    return cells.toArray();
  }

  private static DoubleSupplier over(List<GramBlock> blocks, ToDoubleFunction<GramBlock> route) {
    return () -> {
      double total = 0;
      for (GramBlock block : blocks) {
        total += route.applyAsDouble(block);
      }
      return total;
    };
  }

  private static String sizes(List<GramBlock> blocks) {
    var sizes = blocks.stream().mapToInt(block -> block.members.length).summaryStatistics();
    return sizes.getMin() + (sizes.getMin() == sizes.getMax() ? "" : " to " + sizes.getMax());
  }

  static String time(double nanos) {
    return nanos < 1e3
        ? digits(nanos) + " ns"
        : nanos < 1e6 ? digits(nanos / 1e3) + " µs" : digits(nanos / 1e6) + " ms";
  }

  static String ratio(double ratio) {
    return Double.isNaN(ratio) ? "does not converge" : digits(ratio) + "×";
  }

  private static String digits(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.1f" : "%.0f", value);
  }
}
