package org.swarmpca.internal;

import java.math.BigDecimal;
import java.util.Locale;
import org.swarmpca.model.BadInputException;

/** A setting's name, wording, range and default, as the command line, API and page all use them. */
public record Parameter(
    String key, String label, Kind kind, double min, double max, double usual, String help) {

  /** The values a parameter takes; a boolean is 0 or 1. */
  public enum Kind {
    NUMBER,
    INTEGER,
    BOOLEAN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** This parameter with a lower maximum. */
  public Parameter upTo(double most) {
    return new Parameter(key, label, kind, min, most, usual, help);
  }

  /** Returns {@code value} if this parameter allows it. */
  public double check(double value) {
    if (value >= min && value <= max && (kind == Kind.NUMBER || value == Math.rint(value))) {
      return value;
    }
    throw refuse(plain(value));
  }

  /** The error for a value, shown as {@code given}, that this parameter does not allow. */
  public BadInputException refuse(String given) {
    return new BadInputException("%s must be %s, not %s.".formatted(key, allowed(), given));
  }

  /** The allowed values, in words. */
  public String allowed() {
    return switch (kind) {
      case BOOLEAN -> "true or false";
      case INTEGER -> "a whole number from " + plain(min) + " to " + plain(max);
      case NUMBER -> "a number from " + plain(min) + " to " + plain(max);
    };
  }

  /** A value of this parameter, in words. */
  public String show(double value) {
    return kind == Kind.BOOLEAN ? (value == 0 ? "off" : "on") : plain(value);
  }

  /** A number as a person would type it. */
  public static String plain(double value) {
    return Math.abs(value) < 1e15
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  @Override
  public String toString() {
    return key;
  }
}
