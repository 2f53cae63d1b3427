package org.swarmpca.server.cli;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.swarmpca.model.BadInputException;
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
    if (rows < 1) {
      throw new BadInputException("rows must be 1 or more, not " + rows + ".");
    }
    Generator generator = Generator.of(sizes, noise, seed);
    PrintWriter out = spec.commandLine().getOut();
    var text = new StringBuilder(String.join(",", generator.variables())).append('\n');
    for (long row = 1; row <= rows; row++) {
      // Floats keep seven digits, in half the bytes of doubles.
      for (double value : generator.nextRow()) {
        text.append(NumberOutput.toString((float) value, true)).append(',');
      }
      text.setCharAt(text.length() - 1, '\n');
      if (text.length() > 1 << 16 || row == rows) {
        out.append(text);
        text.setLength(0);
        if (out.checkError()) {
          throw new BadInputException(
              "The output was closed or is full; stopped at row " + row + ".");
        }
      }
    }
    return 0;
  }
}
