package org.swarmpca.internal.read.matrix;

import java.util.List;
import org.swarmpca.internal.notice.MessageText;
import org.swarmpca.internal.read.layout.ReadLog;
import org.swarmpca.model.BadInputException;

/** Explains why a square cannot be a correlation or covariance matrix. */
record MatrixCheck(SquareMatrix square, List<String> names, List<Long> lines) {
  void run(ReadLog log) {
    for (int j = 0; j < square.size(); j++) {
      if (!(square.get(j, j) > 0)) {
        throw new BadInputException(
            "The matrix's diagonal holds %s. Put 1 there for correlations, or a positive variance."
                .formatted(cell(j, j)));
      }
    }
    for (int j = 0; j < square.size(); j++) {
      for (int k = 0; k < square.size(); k++) {
        checkRange(j, k);
      }
    }
    for (int j = 0; j < square.size(); j++) {
      for (int k = 0; k < j; k++) {
        if (!square.isMirrored(j, k)) {
          throw new BadInputException(
              "The matrix is not symmetric: it holds %s but %s. Make them equal, or empty one half."
                  .formatted(cell(k, j), cell(j, k)));
        }
      }
    }
    checkDefinite(log);
  }

  private void checkRange(int row, int column) {
    if (Double.isNaN(square.get(row, column))) {
      throw new BadInputException(
          "The matrix holds %s. Fill in every cell.".formatted(cell(row, column)));
    }
    if (!square.isInRange(row, column)) {
      String rule =
          square.hasUnitDiagonal()
              ? "a correlation lies between -1 and 1"
              : "a covariance cannot exceed the product of the two standard deviations";
      throw new BadInputException(
          "The matrix holds %s, but %s. Correct that cell.".formatted(cell(row, column), rule));
    }
  }

  private void checkDefinite(ReadLog log) {
    if (square.firstIndefinite(1e-6) < 0) {
      return;
    }
    // Rounding to two decimals moves an eigenvalue by about 0.006 √size; the rest allows for
    // pairwise deletion.
    int culprit = square.firstIndefinite(0.1 + 0.006 * Math.sqrt(square.size()));
    if (culprit >= 0) {
      throw new BadInputException(
          ("The matrix is not positive semi-definite: no data could give the values of %s (line %s)"
                  + " and the variables before it. Look there for a wrong sign or digit.")
              .formatted(MessageText.quote(names.get(culprit)), lines.get(culprit)));
    }
    log.warn(
        "matrix-nearly-definite",
        "The matrix is not quite positive semi-definite, which rounding or pairwise deletion can"
            + " cause. It was used as it is.");
  }

  private String cell(int row, int column) {
    double value = square.get(row, column);
    return "%s on line %s, column %s"
        .formatted(
            Double.isNaN(value) ? "no value" : MessageText.number(value),
            lines.get(row),
            MessageText.quote(names.get(column)));
  }
}
