package org.swarmpca.server.cli;

import java.util.concurrent.Callable;
import org.swarmpca.server.store.Generated;
import org.swarmpca.simulate.Generator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "generate", description = "Write data with planted components, as CSV.")
final class GenerateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--rows", required = true, paramLabel = "N", description = "How many rows.")
  private long rows;

  @Option(
      names = "--sizes",
      required = true,
      split = ",",
      paramLabel = "N",
      description = "How many variables each component has, such as 4,3,1.")
  private int[] sizes;

  @Option(
      names = "--noise",
      paramLabel = "X",
      description = "Standard deviation of the noise added to each cell (default: 0).")
  private double noise;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same data (default: 1).")
  private long seed = 1;

  @Override
  public Integer call() {
    Generated.write(Generator.of(sizes, noise, seed), rows, spec.commandLine().getOut());
    return 0;
  }
}
