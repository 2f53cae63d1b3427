package org.swarmpca.server.cli;

import java.math.BigDecimal;
import org.swarmpca.internal.Names;
import org.swarmpca.model.Scaling;
import org.swarmpca.search.Method;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Turns arguments into values, with errors in users' words rather than Java's. */
final class Converters {
  private Converters() {}

  static void register(CommandLine line) {
    line.registerConverter(Method.class, name -> Names.choose("method", Method.values(), name))
        .registerConverter(Scaling.class, name -> Names.choose("scale", Scaling.values(), name))
        .registerConverter(Double.class, Converters::number)
        .registerConverter(double.class, Converters::number)
        .registerConverter(Long.class, text -> whole(text, Long.MAX_VALUE))
        .registerConverter(long.class, text -> whole(text, Long.MAX_VALUE))
        .registerConverter(Integer.class, text -> (int) whole(text, Integer.MAX_VALUE))
        .registerConverter(int.class, text -> (int) whole(text, Integer.MAX_VALUE));
  }

  private static double number(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new TypeConversionException("\"" + text + "\" is not a number such as 1.5");
    }
  }

  private static long whole(String text, long largest) {
    try {
      long value = new BigDecimal(text).longValueExact();
      if (value <= largest && value >= -largest) {
        return value;
      }
    } catch (NumberFormatException | ArithmeticException e) {
      // Reported below, with the values that are too large.
    }
    throw new TypeConversionException("\"" + text + "\" is not a whole number, or is too large");
  }
}
