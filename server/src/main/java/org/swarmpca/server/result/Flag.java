package org.swarmpca.server.result;

import java.util.ArrayList;
import java.util.List;
import org.swarmpca.analysis.Diagnostics;

/**
 * A variable that deserves a second look, in plain words.
 *
 * @param kind "nowhere" or "between"
 */
public record Flag(int variable, String kind, String message) {
  public static List<Flag> all(Report report, Diagnostics diagnostics) {
    List<String> variables = report.data().moments().variables();
    List<String> names = report.names();
    int[] assignment = report.solution().assignment();
    int[] nextComponent = diagnostics.nextComponent();
    double[] own = diagnostics.rSquaredOwn();
    double[] next = diagnostics.rSquaredNext();
    int[] sizes = new int[names.size()];
    for (int component : assignment) {
      sizes[component]++;
    }
    var flags = new ArrayList<Flag>();
    for (int j = 0; j < assignment.length; j++) {
      String home = names.get(assignment[j]);
      if (diagnostics.fitsNowhere(j)) {
        String why =
            Double.isNaN(own[j])
                ? "it does not vary"
                : sizes[assignment[j]] == 1
                    ? "it is alone in %s, and no other component explains more than %s of it"
                        .formatted(home, Text.percent(next[j], 0))
                    : "%s explains only %s of it".formatted(home, Text.percent(own[j], 0));
        flags.add(
            new Flag(j, "nowhere", "%s fits nowhere well: %s.".formatted(variables.get(j), why)));
      } else if (diagnostics.sitsBetween(j)) {
        flags.add(
            new Flag(
                j,
                "between",
                "%s sits between two components: %s explains %s of it, and %s explains %s."
                    .formatted(
                        variables.get(j),
                        home,
                        Text.percent(own[j], 0),
                        names.get(nextComponent[j]),
                        Text.percent(next[j], 0))));
      }
    }
    return flags;
  }
}
