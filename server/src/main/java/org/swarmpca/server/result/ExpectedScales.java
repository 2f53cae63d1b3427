package org.swarmpca.server.result;

import java.util.List;
import java.util.Map;
import org.swarmpca.model.BadInputException;

/**
 * The grouping a user expects.
 *
 * @param names the scales, in the order of their first variables
 * @param ofVariable for each variable, an index into {@code names}
 */
public record ExpectedScales(List<String> names, List<Integer> ofVariable) {
  private static final int MOST_NAMED = 5;

  /** From each variable's scale by name. Names that are not among the variables are ignored. */
  public static ExpectedScales of(Map<String, String> scales, List<String> variables) {
    List<String> each = variables.stream().map(v -> scales.getOrDefault(v, "").strip()).toList();
    List<String> without =
        variables.stream().filter(v -> scales.getOrDefault(v, "").isBlank()).toList();
    if (!without.isEmpty()) {
      int shown = Math.min(MOST_NAMED, without.size());
      throw new BadInputException(
          "No scale is expected for \"%s\"%s. Give every variable one, or leave it out of the data."
              .formatted(
                  String.join("\", \"", without.subList(0, shown)),
                  shown < without.size() ? " and " + (without.size() - shown) + " more" : ""));
    }
    List<String> names = each.stream().distinct().toList();
    return new ExpectedScales(names, each.stream().map(names::indexOf).toList());
  }

  int[] assignment() {
    return ofVariable.stream().mapToInt(Integer::intValue).toArray();
  }
}
