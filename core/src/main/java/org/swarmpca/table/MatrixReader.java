package org.swarmpca.table;

import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;

/**
 * Recognises and reads a correlation or covariance matrix, from at most one row more than it has.
 */
final class MatrixReader {
  private final List<String> names;
  private final List<String> labels = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();
  // Held back: a fault in the cells is the table reader's to report unless this is a matrix.
  private @Nullable BadInputException fault;

  private MatrixReader(Source source, Header header) throws IOException {
    boolean labelled = header.hasRowLabels() || Cells.isText(header.first().cell(0));
    int from = labelled ? 1 : 0;
    int to = header.width();
    // Separators at the end of each line add no variable.
    while (header.present()
        && to > from
        && header.written().get(to - 1).isEmpty()
        && header.first().cell(to - 1).isEmpty()) {
      to--;
    }
    names = header.names().subList(from, to);
    var parser = new RowParser(header);
    try (Source.Cursor rows = header.data(source)) {
      for (Row row = rows.next(); row != null && lines.size() <= names.size(); row = rows.next()) {
        lines.add(row.line());
        labels.add(labelled ? row.cell(0) : "");
        if (fault == null) {
          parse(row, parser, from);
        }
      }
    }
  }

  private void parse(Row row, RowParser parser, int from) {
    try {
      // Only the rows of a lower triangle may stop short, at the diagonal.
      if (row.width() != from + lines.size()) {
        parser.checkWidth(row);
      }
      double[] numbers = new double[names.size()];
      for (int j = 0; j < numbers.length; j++) {
        numbers[j] = parser.value(row, from + j);
      }
      values.add(numbers);
    } catch (BadInputException e) {
      fault = e;
    }
  }

  /** The matrix's moments, or nothing if the file holds observations. */
  static Optional<Moments> read(
      Source source, Header header, ReadOptions options, List<String> warnings) throws IOException {
    if (!options.matrix().orElse(true)) {
      return Optional.empty();
    }
    var reader = new MatrixReader(source, header);
    boolean declared =
        options.matrix().isPresent()
            || reader.rowsAreNamedAsColumns()
            || reader.startsAsCorrelations();
    if (!declared && (reader.fault != null || reader.lines.size() != reader.names.size())) {
      return Optional.empty();
    }
    Square square = reader.square();
    if (!declared && !square.resemblesMatrix()) {
      warnings.add(
          "The file has as many rows as columns but is not a correlation or covariance matrix,"
              + " so its rows were read as observations.");
      return Optional.empty();
    }
    if (!declared && !square.hasUnitDiagonal()) {
      warnings.add("The table is square and symmetric, so it was read as a covariance matrix.");
    }
    reader.checkOrder();
    new MatrixCheck(square, reader.names, reader.lines).run(warnings);
    var matrix = new DenseDoubleMatrix2D(square.symmetric());
    OptionalLong observations = options.observations();
    return Optional.of(
        observations.isPresent()
            ? Moments.ofCovariance(reader.names, matrix, observations.getAsLong())
            : Moments.ofCovariance(reader.names, matrix));
  }

  private boolean rowsAreNamedAsColumns() {
    long shared = labels.stream().filter(Cells::isText).filter(names::contains).distinct().count();
    return 2 * shared > labels.size();
  }

  /** Catches a matrix that has lost a row, or gained rows of means and standard deviations. */
  private boolean startsAsCorrelations() {
    int size = Math.min(values.size(), names.size());
    var corner =
        new Square(
            values.stream()
                .limit(size)
                .map(row -> Arrays.copyOf(row, size))
                .toArray(double[][]::new));
    return size >= 3
        && corner.hasUnitDiagonal()
        && corner.hasFractions()
        && corner.soundShare() == 1;
  }

  private Square square() {
    if (fault != null) {
      throw fault;
    }
    if (lines.size() != names.size()) {
      throw new BadInputException(
          ("A correlation or covariance matrix is square, but this has %s and %s."
                  + " Give one row for each column and nothing else.")
              .formatted(
                  Wording.count(names.size(), "column"),
                  lines.size() > names.size()
                      ? "more rows, from line " + lines.get(names.size())
                      : Wording.count(lines.size(), "row")));
    }
    return new Square(values.toArray(double[][]::new));
  }

  private void checkOrder() {
    for (int j = 0; j < names.size(); j++) {
      String label = labels.get(j);
      // A repeated name differs from its column's, which was given a suffix.
      boolean repeat = labels.indexOf(label) < j;
      if (!repeat && Cells.isText(label) && names.contains(label) && !label.equals(names.get(j))) {
        throw new BadInputException(
            ("The row on line %s is %s but the matching column is %s."
                    + " Put the matrix's rows and columns in the same order.")
                .formatted(lines.get(j), Wording.quote(label), Wording.quote(names.get(j))));
      }
    }
  }
}
