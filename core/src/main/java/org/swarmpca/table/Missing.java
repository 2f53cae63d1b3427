package org.swarmpca.table;

import java.util.List;
import java.util.Locale;
import org.swarmpca.internal.read.MissingPolicy;
import org.swarmpca.internal.read.rows.IncompleteMoments;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;

/** What to do about missing cells. A row with no value at all is never used. */
public enum Missing {
  /** Drops every row that has one. */
  LISTWISE,
  /** Takes each correlation from the rows that have both variables. */
  PAIRWISE,
  /** Puts the variable's mean in their place. */
  MEAN;

  /**
   * The moments of rows in which NaN marks a missing cell.
   *
   * @throws BadInputException if too few values remain
   */
  public Moments moments(List<String> variables, Iterable<double[]> rows) {
    var sums = new IncompleteMoments(variables, policy());
    for (double[] row : rows) {
      if (row.length != variables.size()) {
        throw new BadInputException(
            "A row has %s values but there are %s variables. Give one value for each."
                .formatted(row.length, variables.size()));
      }
      sums.add(row);
    }
    return sums.moments();
  }

  MissingPolicy policy() {
    return MissingPolicy.valueOf(name());
  }

  /** The name used in flags and JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
