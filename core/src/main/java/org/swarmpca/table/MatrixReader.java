package org.swarmpca.table;

import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.Reading;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;

/** Recognises and reads a correlation or covariance matrix, as programs and people write them. */
final class MatrixReader {
  private final Account account;
  private final MatrixText text;
  private final List<MatrixLine> lines;
  private final List<MatrixLine> withoutStatistics;
  private final List<String> heading;
  private final int trailing;
  private final boolean headed;

  private MatrixReader(Account account, MatrixText text) {
    this.account = account;
    this.text = text;
    lines = text.lines();
    withoutStatistics = lines.stream().filter(l -> !MatrixLine.isStatistic(l.label())).toList();
    heading = text.heading();
    int end = heading.size();
    while (end > 0 && MatrixLine.isStatistic(heading.get(end - 1))) {
      end--;
    }
    trailing = heading.size() - end;
    headed = heading.stream().anyMatch(MatrixLine::isStatistic);
  }

  /** The matrix's moments, or nothing if the file holds observations. */
  static Optional<Moments> read(Account account, List<Row> opening) throws IOException {
    Boolean forced = account.options.matrix;
    if (Boolean.FALSE.equals(forced) || (forced == null && !account.source.declared().isEmpty())) {
      return Optional.empty();
    }
    MatrixText text = MatrixText.of(account, opening);
    if (text == null && forced != null) {
      throw new BadInputException(
          "A correlation or covariance matrix is square, but this is no square of numbers."
              + " Read it as rows of observations (--no-matrix).");
    }
    if (text == null) {
      return Optional.empty();
    }
    var reader = new MatrixReader(account, text);
    return Optional.ofNullable(reader.layout()).map(reader::moments);
  }

  private @Nullable MatrixLayout layout() {
    MatrixLayout plain = null;
    for (List<MatrixLine> some : List.of(lines, withoutStatistics)) {
      MatrixLayout layout = MatrixLayout.ofCorrelations(some, trailing, 0, headed);
      if (layout != null) {
        return layout;
      }
      plain = plain == null ? MatrixLayout.of(some, 0, 0, false) : plain;
    }
    boolean sound = plain != null && plain.square().soundShare() == 1;
    MatrixLayout triangle = withoutDiagonal(sound);
    if (triangle != null) {
      return triangle;
    }
    boolean declared =
        account.options.matrix != null || isNamedAsColumns() || startsAsCorrelations();
    if (plain == null) {
      if (declared) {
        throw new BadInputException(
            ("A correlation or covariance matrix is square, but this has %s and %s. Give one row"
                    + " for each column, or read it as observations (--no-matrix).")
                .formatted(
                    Wording.count(
                        lines.stream().mapToInt(MatrixLine::extent).max().orElse(0), "column"),
                    Wording.count(lines.size(), "row")));
      }
      return null;
    }
    if (!declared && !plain.square().resemblesMatrix()) {
      account.warnings.add(
          "The file has as many rows as columns but is not a correlation or covariance matrix,"
              + " so its rows were read as observations.");
      return null;
    }
    if (!declared && !plain.square().hasUnitDiagonal()) {
      account.warnings.add(
          "The table is square and symmetric, so it was read as a covariance matrix.");
    }
    return plain;
  }

  /** A triangle whose first or last variable has no numbers of its own. */
  private @Nullable MatrixLayout withoutDiagonal(boolean soundAsCovariances) {
    List<String> labels =
        withoutStatistics.stream().map(l -> MatrixLine.unnumbered(l.label())).toList();
    if (labels.size() < 2) {
      return null;
    }
    List<String> names = heading.stream().filter(Cells::isText).toList();
    int at = names.indexOf(labels.get(0));
    boolean unlabelled = labels.get(0).isEmpty() && names.size() > labels.size();
    for (boolean lower : List.of(true, false)) {
      MatrixLine extra = lower ? text.above() : text.below();
      boolean evident = unlabelled || (extra != null && !heading.isEmpty());
      if (extra == null && !names.isEmpty() && !labels.get(0).isEmpty()) {
        boolean shifted =
            lower
                ? at > 0 && names.size() - at < labels.size() + 1
                : !labels.contains(names.get(names.size() - 1));
        extra =
            shifted
                ? MatrixLine.empty(text.firstLine(), names.get(lower ? at - 1 : names.size() - 1))
                : null;
        evident =
            extra != null
                && (lower
                    ? !names.contains(labels.get(labels.size() - 1))
                    : at < 0 && names.contains(labels.get(1)));
      }
      List<MatrixLine> all = new ArrayList<>(withoutStatistics);
      all.add(
          lower ? 0 : all.size(),
          MatrixLine.empty(text.firstLine(), extra == null ? "" : extra.label()));
      MatrixLayout layout = MatrixLayout.ofCorrelations(all, trailing, lower ? 0 : -1, headed);
      if (layout != null
          && layout.square().soundShare() == 1
          && isTriangle()
          && (evident || !soundAsCovariances)) {
        return layout;
      }
    }
    return null;
  }

  private boolean isTriangle() {
    int step = withoutStatistics.get(1).entries() - withoutStatistics.get(0).entries();
    return Math.abs(step) == 1
        && (withoutStatistics.size() > 2 || !withoutStatistics.get(0).label().isEmpty())
        && IntStream.range(1, withoutStatistics.size())
            .allMatch(
                i ->
                    withoutStatistics.get(i).entries()
                        == withoutStatistics.get(i - 1).entries() + step);
  }

  private boolean isNamedAsColumns() {
    Set<String> names = Set.copyOf(heading);
    long shared =
        lines.stream()
            .map(MatrixLine::label)
            .filter(Cells::isText)
            .filter(names::contains)
            .distinct()
            .count();
    return 2 * shared > lines.size();
  }

  /** Catches a matrix that has lost a row, or gained one without a label. */
  private boolean startsAsCorrelations() {
    int size = Math.min(lines.size(), lines.stream().mapToInt(MatrixLine::extent).max().orElse(0));
    var corner =
        new Square(
            lines.stream()
                .limit(size)
                .map(line -> IntStream.range(0, size).mapToDouble(line::get).toArray())
                .toArray(double[][]::new));
    return size >= 3
        && corner.hasUnitDiagonal()
        && corner.hasFractions()
        && corner.soundShare() == 1;
  }

  private Moments moments(MatrixLayout layout) {
    List<String> names = names(layout);
    Selection selection = Selection.of(names, account.options);
    int[] kept = IntStream.range(0, names.size()).filter(j -> selection.wants(j, true)).toArray();
    describe(layout, names, selection);
    Selection.checkCount(kept.length);
    for (MatrixLine line : layout.lines()) {
      if (line.fault() != null) {
        throw new BadInputException(
            "Line %s of the matrix holds %s, which is not a number. Correct it."
                .formatted(line.line(), Wording.quote(line.fault())));
      }
    }
    Square square = layout.square().select(kept);
    List<String> variables = Arrays.stream(kept).mapToObj(names::get).toList();
    new MatrixCheck(
            square,
            variables,
            Arrays.stream(kept).mapToObj(j -> layout.lines().get(j).line()).toList())
        .run(account.warnings);
    if (layout.assumed()) {
      account.warnings.add("The matrix was read as correlations, with 1 on the diagonal.");
    }
    if (layout.offset() > 0
        || layout.lines().size() < lines.size()
        || lines.stream().anyMatch(line -> line.extent() > names.size())) {
      account.warnings.add(
          "Left out the rows or columns beside the matrix, such as means and SDs.");
    }
    if (kept.length == 0) {
      throw new BadInputException("Every variable is left out. Choose at least one.");
    }
    var matrix = new DenseDoubleMatrix2D(square.symmetric());
    OptionalLong observations = account.options.observations;
    return observations.isPresent()
        ? Moments.ofCovariance(variables, matrix, observations.getAsLong())
        : Moments.ofCovariance(variables, matrix);
  }

  /** The rows' labels where they have words, otherwise the heading's. */
  private List<String> names(MatrixLayout layout) {
    int size = layout.lines().size();
    int end = heading.size() - (heading.size() - trailing >= size ? trailing : 0);
    List<String> columns = end >= size ? heading.subList(end - size, end) : List.of();
    List<String> labels =
        layout.lines().stream().map(l -> MatrixLine.unnumbered(l.label())).toList();
    List<String> written = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      String label = labels.get(j);
      boolean worded = Cells.isText(label);
      if (worded
          && columns.contains(label)
          && !label.equals(columns.get(j))
          && columns.containsAll(labels)) {
        throw new BadInputException(
            ("The row on line %s is %s but the matching column is %s."
                    + " Put the matrix's rows and columns in the same order.")
                .formatted(
                    layout.lines().get(j).line(),
                    Wording.quote(label),
                    Wording.quote(columns.get(j))));
      }
      written.add(worded || columns.isEmpty() ? label : columns.get(j));
    }
    return ColumnNames.distinct(written, account.warnings);
  }

  private void describe(MatrixLayout layout, List<String> names, Selection selection) {
    account.decimalComma = text.comma();
    account.headerRows = heading.isEmpty() ? 0 : 1;
    account.skipRows = text.firstLine() - 1;
    List<Reading.Column> columns = new ArrayList<>();
    for (int j = 0; j < names.size(); j++) {
      boolean used = selection.wants(j, true);
      String label = account.options.labels.get(names.get(j));
      columns.add(
          new Reading.Column(
              names.get(j),
              label,
              used,
              "number",
              used ? null : "Not chosen.",
              true,
              0,
              null,
              null,
              null,
              null));
    }
    account.columns = columns;
    account.preview(
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    IntStream.range(0, names.size())
                        .mapToDouble(j -> layout.square().get(i, j))
                        .mapToObj(x -> Double.isNaN(x) ? "" : Wording.number(x))
                        .toList()));
  }
}
