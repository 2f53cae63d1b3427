package org.swarmpca.internal.notice;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How one interface refers its user to an option. */
@FunctionalInterface
public interface OptionWording {
  /** The command line's, and so the Java API's: the only place where the library spells a flag. */
  OptionWording FLAGS =
      new OptionWording() {
        @Override
        public String refer(ReadOption option, @Nullable String value) {
          String name = option.name().toLowerCase(Locale.ROOT).replace('_', '-');
          return "false".equals(value)
              ? "--no-" + name
              : "--" + name + (value == null ? "" : " " + value);
        }

        @Override
        public boolean namesFlags() {
          return true;
        }
      };

  /**
   * Where the user finds the option. A page's wording must read well in brackets and after a verb:
   * {@code under “Columns”} without a value, and {@code “Pairwise” under “Missing values”} with
   * one.
   *
   * @param value the choice to make, as JSON spells it, if the notice advises one
   */
  String refer(ReadOption option, @Nullable String value);

  /** Whether the user types options rather than choosing them. */
  default boolean namesFlags() {
    return false;
  }
}
