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
   * @deprecated It was public only for the bootstrap. Read the rows with {@link Dataset#read} and
   *     {@link ReadOptions#withMissing}, or give complete rows to a {@code MomentsAccumulator}.
   */
  @Deprecated(since = "0.2.0")
  public Moments moments(List<String> variables, Iterable<double[]> rows) {
    return IncompleteMoments.of(variables, rows, policy());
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
