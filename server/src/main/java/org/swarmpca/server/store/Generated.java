package org.swarmpca.server.store;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.swarmpca.model.BadInputException;
import org.swarmpca.simulate.Generator;

/** The generator's rows as CSV, the same for the command and the page. */
public final class Generated {
  private Generated() {}

  static String name(int[] sizes) {
    return Arrays.stream(sizes)
        .limit(12)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(" + ", "Generated ", sizes.length > 12 ? " + …" : ""));
  }

  /** Whether data of this name were made on the page, and so are in no file of the user's. */
  public static boolean isName(String name) {
    return name.matches("Generated \\d[\\d +…]*");
  }

  public static void write(Generator generator, long rows, PrintWriter out) {
    if (rows < 1) {
      throw new BadInputException("rows must be 1 or more, not " + rows + ".");
    }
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
  }
}
