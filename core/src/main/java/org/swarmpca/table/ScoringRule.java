package org.swarmpca.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.Reading;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;
import org.swarmpca.model.Scaling;
import org.swarmpca.search.Solution;

/**
 * All that an analysis must hand on for other rows to be scored.
 *
 * @param decimalComma the mark that the user insisted on, if any
 */
record ScoringRule(
    List<Term> terms,
    Missing missing,
    List<String> missingValues,
    @Nullable Boolean decimalComma,
    @Nullable String rowLabels,
    @Nullable String sheet) {

  /**
   * One variable's part in a score.
   *
   * @param comma whether its column was read with a decimal comma
   * @param wordsOnly whether a number among its words is a slip
   */
  record Term(
      String name,
      int component,
      double loading,
      double center,
      double spread,
      double mean,
      boolean comma,
      Map<String, Double> coding,
      boolean wordsOnly) {}

  static ScoringRule of(Dataset data, Scaling scaling, Solution solution) {
    List<Column> columns = data.table().plan().variables();
    ReadOptions options = data.options();
    Moments moments = data.moments();
    int[] assignment = solution.assignment();
    double[] loadings = solution.loadings();
    if (assignment.length != columns.size()) {
      throw new BadInputException("The solution is of other data. Give the data it was found on.");
    }
    List<Map<String, Double>> codings = Codebook.complete(columns, options.answerOrders);
    List<Term> terms = new ArrayList<>();
    for (int j = 0; j < assignment.length; j++) {
      Column column = columns.get(j);
      terms.add(
          new Term(
              column.name(),
              assignment[j],
              loadings[j],
              scaling == Scaling.NONE ? 0 : moments.mean(j),
              scaling == Scaling.STANDARDIZE ? Math.sqrt(moments.covariance(j, j)) : 1,
              moments.mean(j),
              column.profile().reader.readsComma(),
              codings.get(j),
              column.ignoresNumbers()));
    }
    return new ScoringRule(
        terms,
        options.missing,
        options.missingValues,
        options.decimalComma,
        data.rowLabels().orElse(null),
        Reading.of(data).sheet());
  }

  ScoringRule with(Missing other) {
    return new ScoringRule(terms, other, missingValues, decimalComma, rowLabels, sheet);
  }
}
