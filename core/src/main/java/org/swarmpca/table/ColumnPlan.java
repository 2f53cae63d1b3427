package org.swarmpca.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarmpca.model.BadInputException;

/** Which of the file's columns are variables, by position. Profiles go by the same positions. */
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

  int[] positions() {
    return columns.stream().mapToInt(Integer::intValue).toArray();
  }

  /** This plan without the columns that are so far empty, constant or identifiers. */
  ColumnPlan provisional(List<ColumnProfile> profiles) {
    return new ColumnPlan(
        header, columns.stream().filter(j -> objection(j, profiles.get(j)) == null).toList());
  }

  private @Nullable String objection(int column, ColumnProfile profile) {
    if (profile.isEmpty()) {
      return "no values";
    }
    if (profile.isConstant()) {
      return "does not vary";
    }
    return profile.isRising() && isNamedAsIdentifier(header.names().get(column), profile)
        ? "an identifier"
        : null;
  }

  /** The same once every row is profiled, with an account of what was left out. */
  ColumnPlan revised(List<ColumnProfile> profiles, List<String> warnings) {
    List<Integer> kept = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (int column : columns) {
      ColumnProfile profile = profiles.get(column);
      String objection = objection(column, profile);
      // With neither name nor values, it is only a separator at the end of each line.
      boolean trailing = profile.isEmpty() && header.written().get(column).isEmpty();
      if (objection == null) {
        kept.add(column);
      } else if (!trailing) {
        leftOut.add(Wording.quote(header.names().get(column)) + " (" + objection + ")");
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
    for (int column : columns) {
      String name = header.names().get(column);
      ColumnProfile profile = profiles.get(column);
      if (header.present() && header.written().get(column).isEmpty()) {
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
