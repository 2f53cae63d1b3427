package org.swarmpca.server.result;

import static org.swarmpca.server.result.CellFormat.DATA_UNITS;
import static org.swarmpca.server.result.CellFormat.DECIMAL;

import java.util.List;
import java.util.function.Function;
import org.swarmpca.analysis.Diagnostics;

/**
 * A number for each variable or each component. Listing one here puts it in the terminal, the files
 * and the page, and under {@code diagnostics} in the result JSON.
 *
 * @param key its field in that JSON, which a release never renames
 * @param inPaper whether the table for a paper has it too
 * @param help a sentence that defines it, for the note under a table
 */
public record Statistic(
    String key,
    String heading,
    CellFormat format,
    Function<Diagnostics, double[]> values,
    boolean inPaper,
    String help) {

  public static final List<Statistic> OF_VARIABLES =
      List.of(
          new Statistic(
              "rSquaredOwn",
              "R² own",
              DECIMAL,
              Diagnostics::rSquaredOwn,
              false,
              "R² own is the share of a variable that its own component explains."),
          new Statistic(
              "rSquaredNext",
              "R² next",
              DECIMAL,
              Diagnostics::rSquaredNext,
              false,
              "R² next is the most that any other component explains."),
          new Statistic(
              "ratio",
              "Ratio",
              DECIMAL,
              Diagnostics::ratio,
              false,
              "The ratio is (1 − R² own) / (1 − R² next); the lower, the more clearly placed."));

  public static final List<Statistic> OF_COMPONENTS =
      List.of(
          new Statistic(
              "alpha",
              "α",
              DECIMAL,
              Diagnostics::alpha,
              true,
              "Cronbach's α is computed after turning the reversed variables round."),
          new Statistic(
              "alphaStandardized",
              "Standardised α",
              DECIMAL,
              Diagnostics::alphaStandardized,
              false,
              "Standardised α uses the correlations in place of the covariances."),
          new Statistic(
              "secondEigenvalue",
              "Second eigenvalue",
              DATA_UNITS,
              Diagnostics::secondEigenvalue,
              false,
              "With standardised data, a second eigenvalue over 1 suggests that a component holds two things."));

  /** With a row for each variable in the file's order, or for each component. */
  public Column column(Diagnostics diagnostics) {
    return Column.of(key, heading, format, values.apply(diagnostics)).withHelp(help);
  }
}
