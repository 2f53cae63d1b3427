package org.swarmpca.table;

import java.util.Collections;
import java.util.Comparator;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;

/** Says what missing cells cost, and refuses a table that they leave too little of. */
record GapReport(ColumnPlan plan, Sums sums, long rowsRead, Account account) {
  // Beyond this many variables the check for definiteness would take longer than the reading.
  private static final int MOST_CHECKED = 1000;

  Moments moments() {
    long used = sums.rows();
    MissingPolicy policy = account.options().missing();
    if (used < 2) {
      throw new BadInputException(
          "The file has %s among its %s and an analysis needs at least 2. %s"
              .formatted(
                  Wording.count(used, "complete row"), Wording.count(rowsRead, "row"), remedy()));
    }
    Moments moments = sums.moments();
    if (used < rowsRead) {
      boolean costly = 2 * used < rowsRead || 4 * sparsest().missing() > rowsRead;
      account.warnings.add(
          "Dropped %s with %s, out of %s.%s"
              .formatted(
                  Wording.count(rowsRead - used, "row"),
                  policy == MissingPolicy.LISTWISE ? "missing cells" : "no values",
                  Wording.count(rowsRead, "row"),
                  costly && policy == MissingPolicy.LISTWISE ? " " + remedy() : ""));
    }
    String gaps = Wording.count(sums.gaps(), "missing cell");
    if (sums.gaps() > 0 && policy == MissingPolicy.MEAN) {
      account.warnings.add("Filled %s with the variable's mean.".formatted(gaps));
    } else if (sums.gaps() > 0 && plan.variables().size() > 1) {
      account.warnings.add(
          "Passed over %s pair by pair; every correlation rests on at least %s."
              .formatted(gaps, Wording.count(sums.fewestShared(), "row")));
      if (plan.variables().size() <= MOST_CHECKED
          && new Square(moments.covariance().toArray()).firstIndefinite(1e-6) >= 0) {
        account.warnings.add(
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
        .formatted(Wording.quote(sparsest().name()), Wording.count(sparsest().missing(), "row"));
  }
}
