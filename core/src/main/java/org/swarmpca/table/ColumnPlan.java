package org.swarmpca.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.swarmpca.model.BadInputException;

/** Which of the file's columns are variables, by position. */
record ColumnPlan(Header header, List<Integer> columns) {
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?i:(.*[ _.-])?id|(case|subject|participant|respondent|row)(id)?|unnamed: 0)"
              + "|.*[a-z]I[Dd]");

  /** Every column but the row labels: all that the header alone can tell. */
  static ColumnPlan of(Header header, List<String> warnings) {
    if (header.hasRowLabels()) {
      warnings.add(
          "The first column has no name, so it was taken for row labels and left out."
              + " Name it if it is a variable.");
    }
    int from = header.hasRowLabels() ? 1 : 0;
    return new ColumnPlan(header, IntStream.range(from, header.width()).boxed().toList());
  }

  List<String> variables() {
    return columns.stream().map(header.names()::get).toList();
  }

  /** This plan without the columns that proved empty, constant or identifiers. */
  ColumnPlan revised(List<ColumnProfile> profiles, List<String> warnings) {
    List<Integer> kept = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (int j = 0; j < columns.size(); j++) {
      int column = columns.get(j);
      String name = header.names().get(column);
      ColumnProfile profile = profiles.get(j);
      if (profile.isEmpty()) {
        // With no name either, it is only a separator at the end of each line.
        if (!header.written().get(column).isEmpty()) {
          leftOut.add(Wording.quote(name) + " (no values)");
        }
      } else if (profile.isConstant()) {
        leftOut.add(Wording.quote(name) + " (does not vary)");
      } else if (isNamedAsIdentifier(name, profile) && profile.isRising()) {
        leftOut.add(Wording.quote(name) + " (an identifier)");
      } else {
        kept.add(column);
      }
    }
    if (kept.isEmpty()) {
      throw new BadInputException(
          "No column can be analysed%s. Give columns of numbers that vary from row to row."
              .formatted(leftOut.isEmpty() ? "" : ": " + Wording.list(leftOut)));
    }
    if (!leftOut.isEmpty()) {
      warnings.add(
          "Left out %s: %s."
              .formatted(Wording.count(leftOut.size(), "column"), String.join(", ", leftOut)));
    }
    return new ColumnPlan(header, kept);
  }

  /** Warns of what was kept but may not be what it seems. */
  void reportDoubts(List<ColumnProfile> profiles, List<String> warnings) {
    List<String> unnamed = new ArrayList<>();
    List<String> identifiers = new ArrayList<>();
    List<String> codes = new ArrayList<>();
    for (int j = 0; j < columns.size(); j++) {
      String name = header.names().get(columns.get(j));
      ColumnProfile profile = profiles.get(j);
      if (header.present() && header.written().get(columns.get(j)).isEmpty()) {
        unnamed.add(Wording.quote(name));
      }
      if (isNamedAsIdentifier(name, profile) || profile.countsRows()) {
        identifiers.add(Wording.quote(name));
      }
      profile.strayCodes().forEach(code -> codes.add(code + " in " + Wording.quote(name)));
    }
    warn(warnings, "Columns without a name were named by position", unnamed, "");
    warn(
        warnings,
        "Analysed as a variable, but looks like an identifier",
        identifiers,
        " Remove the column if it is one.");
    warn(
        warnings,
        "Used as a number, but looks like a code for a missing value",
        codes,
        " Replace it with NA if it is one.");
  }

  private static void warn(List<String> warnings, String doubt, List<String> where, String fix) {
    if (!where.isEmpty()) {
      warnings.add(doubt + ": " + Wording.list(where) + "." + fix);
    }
  }

  private static boolean isNamedAsIdentifier(String name, ColumnProfile profile) {
    return profile.isWhole() && IDENTIFIER.matcher(name).matches();
  }
}
