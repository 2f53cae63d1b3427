package org.swarmpca.internal.read.rows;

import java.util.Collections;
import java.util.Comparator;
import org.swarmpca.internal.notice.MessageText;
import org.swarmpca.internal.read.MissingPolicy;
import org.swarmpca.internal.read.column.Column;
import org.swarmpca.internal.read.column.ColumnPlan;
import org.swarmpca.internal.read.layout.ReadLog;
import org.swarmpca.internal.read.matrix.SquareMatrix;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;

/** Says what missing cells cost, and refuses a table that they leave too little of. */
record MissingDataReport(ColumnPlan plan, IncompleteMoments sums, long rowsRead, ReadLog log) {
  // Beyond this many variables the check for definiteness would take longer than the reading.
  private static final int MOST_CHECKED = 1000;

  Moments moments() {
    long used = sums.rows();
    MissingPolicy policy = log.options().missing();
    if (used < 2) {
      throw new BadInputException(
          "The file has %s among its %s and an analysis needs at least 2. %s"
              .formatted(
                  MessageText.count(used, "complete row"),
                  MessageText.count(rowsRead, "row"),
                  remedy()));
    }
    Moments moments = sums.moments();
    if (used < rowsRead) {
      boolean costly = 2 * used < rowsRead || 4 * sparsest().missing() > rowsRead;
      log.warnings.add(
          "Dropped %s with %s, out of %s.%s"
              .formatted(
                  MessageText.count(rowsRead - used, "row"),
                  policy == MissingPolicy.LISTWISE ? "missing cells" : "no values",
                  MessageText.count(rowsRead, "row"),
                  costly && policy == MissingPolicy.LISTWISE ? " " + remedy() : ""));
    }
    String gaps = MessageText.count(sums.gaps(), "missing cell");
    if (sums.gaps() > 0 && policy == MissingPolicy.MEAN) {
      log.warnings.add("Filled %s with the variable's mean.".formatted(gaps));
    } else if (sums.gaps() > 0 && plan.variables().size() > 1) {
      log.warnings.add(
          "Passed over %s pair by pair; every correlation rests on at least %s."
              .formatted(gaps, MessageText.count(sums.fewestShared(), "row")));
      if (plan.variables().size() <= MOST_CHECKED
          && new SquareMatrix(moments.covariance().toArray()).firstIndefinite(1e-6) >= 0) {
        log.warnings.add(
            "The pairwise correlations are not positive semi-definite: no complete table could"
                + " give them. Read the result with care.");
      }
    }
    return moments;
  }

  private Column sparsest() {
    return Collections.max(plan.variables(), Comparator.comparingLong(Column::missing));
  }

  private String remedy() {
    return ("%s is missing most often, in %s. Leave it out (--exclude), or keep incomplete rows"
            + " (--missing pairwise).")
        .formatted(
            MessageText.quote(sparsest().name()), MessageText.count(sparsest().missing(), "row"));
  }
}
