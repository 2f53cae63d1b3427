package org.swarmpca.server.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.swarmpca.model.BadInputException;

/** Reads {@code --pin NAME=K}, in which people number components from 1. */
final class PinFlags {
  private PinFlags() {}

  /** Variables to components, both from 0. */
  static Map<Integer, Integer> parse(List<String> given, List<String> variables, int components) {
    var pins = new HashMap<Integer, Integer>();
    for (String pin : given) {
      int sign = pin.lastIndexOf('=');
      if (sign < 1 || !pin.substring(sign + 1).matches("\\d{1,9}")) {
        throw new BadInputException(
            "--pin takes a variable and a component's number, as in \"%s=1\", not \"%s\"."
                .formatted(variables.get(0), pin));
      }
      String name = pin.substring(0, sign);
      int number = Integer.parseInt(pin.substring(sign + 1));
      if (!variables.contains(name)) {
        throw new BadInputException(
            "There is no variable \"%s\" to pin. Check its spelling, and that it is not left out."
                .formatted(name));
      }
      if (number < 1 || number > components) {
        throw new BadInputException(
            "\"%s\" is pinned to component %s, but they run from 1 to %s. Change the pin or -q."
                .formatted(name, number, components));
      }
      Integer earlier = pins.put(variables.indexOf(name), number - 1);
      if (earlier != null && earlier != number - 1) {
        throw new BadInputException(
            "\"%s\" is pinned to components %s and %s. Keep one of the pins."
                .formatted(name, earlier + 1, number));
      }
    }
    return pins;
  }
}
