package org.swarmpca.internal.read.matrix;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarmpca.internal.read.cell.CellText;

/**
 * The rows and columns, such as M and SD, that stand beside a printed matrix.
 *
 * @param variables names that are variables here, whatever they mean elsewhere
 * @param leading at most how many columns of statistics come before the matrix
 * @param trailing how many come after it
 */
record MatrixMargins(Set<String> variables, int leading, int trailing) {
  static MatrixMargins of(MatrixText text) {
    List<String> heading = text.heading();
    // A variable names both a row and a column.
    Set<String> variables = new HashSet<>(heading);
    variables.retainAll(
        text.lines().stream()
            .map(line -> MatrixLine.unnumbered(line.label()))
            .collect(Collectors.toSet()));
    // With no sample size in sight, N is a trait.
    if (text.lines().stream()
        .flatMapToDouble(line -> Arrays.stream(line.cells()))
        .noneMatch(x -> x >= 3 && x % 1 == 0)) {
      variables.add("N");
    }
    var named = new MatrixMargins(variables, 0, 0);
    int end = heading.size();
    while (end > 0 && named.has(heading.get(end - 1))) {
      end--;
    }
    // Beside a known statistic, other words are statistics too, but for the corner's.
    long leading =
        heading.stream().anyMatch(named::has)
            ? IntStream.range(0, end)
                .filter(
                    j ->
                        named.has(heading.get(j))
                            || (j > 0
                                && CellText.isText(heading.get(j))
                                && !variables.contains(heading.get(j))))
                .count()
            : 0;
    return new MatrixMargins(variables, (int) leading, heading.size() - end);
  }

  boolean has(String name) {
    return !variables.contains(name) && CellText.isStatistic(name);
  }
}
