package org.swarmpca.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.Reading;
import org.swarmpca.internal.read.ReadSpec;
import org.swarmpca.internal.read.cell.CellText;
import org.swarmpca.model.BadInputException;

/** Overrides for the reader's guesses. Immutable: each {@code with} method returns a copy. */
public final class ReadOptions {
  // Set only on a fresh copy; null leaves the matter to the reader.
  private @Nullable String name;
  private @Nullable String sheet;
  private @Nullable String separator;
  private @Nullable String encoding;
  private @Nullable String rowLabels;
  private Missing missing = Missing.LISTWISE;
  private List<String> columns = List.of();
  private List<String> exclude = List.of();
  private List<String> include = List.of();
  private List<String> missingValues = List.of();
  private @Nullable Boolean decimalComma;
  private @Nullable Integer skipRows;
  private @Nullable Integer headerRows;
  private @Nullable Integer footerRows;
  private @Nullable Boolean matrix;
  private OptionalLong observations = OptionalLong.empty();
  private List<List<String>> answerOrders = List.of();
  private Map<String, String> labels = Map.of();
  private int mostVariables = Reading.MAX_VARIABLES;

  private ReadOptions() {}

  /** Leaves everything to be worked out from the file, and drops incomplete rows. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /** The name to show in results and messages, which then never hold the file's path. */
  public ReadOptions withName(String name) {
    return with(copy -> copy.name = Objects.requireNonNull(name));
  }

  /**
   * Lowers the usual limit of 5,000 variables; it cannot raise it. Memory grows with the square of
   * their number, so this is a quota for a program that reads other people's files, as the server
   * does. A file with more is refused before that memory is taken.
   */
  public ReadOptions withMostVariables(int most) {
    return with(copy -> copy.mostVariables = Math.min(most, Reading.MAX_VARIABLES));
  }

  /** A workbook's sheet. */
  public ReadOptions withSheet(String sheet) {
    return with(copy -> copy.sheet = Objects.requireNonNull(sheet));
  }

  /** "comma", "semicolon", "tab", "pipe", "space" (runs of blanks) or any one character. */
  public ReadOptions withSeparator(String separator) {
    return with(copy -> copy.separator = Objects.requireNonNull(separator));
  }

  /** The character set of a text file, such as "windows-1252". */
  public ReadOptions withEncoding(String encoding) {
    return with(copy -> copy.encoding = Objects.requireNonNull(encoding));
  }

  /** The column whose cells name the rows. */
  public ReadOptions withRowLabels(String column) {
    return with(copy -> copy.rowLabels = Objects.requireNonNull(column));
  }

  /** What to do about missing cells. */
  public ReadOptions withMissing(Missing missing) {
    return with(copy -> copy.missing = Objects.requireNonNull(missing));
  }

  /** Exactly these columns: names, {@code first:last} ranges, or globs with * and ?. */
  public ReadOptions withColumns(List<String> columns) {
    return with(copy -> copy.columns = List.copyOf(columns));
  }

  /** Leaves these columns out, whatever else chose them. */
  public ReadOptions withExclude(List<String> columns) {
    return with(copy -> copy.exclude = List.copyOf(columns));
  }

  /** Brings back columns that would be left out, and keeps the other guesses. */
  public ReadOptions withInclude(List<String> columns) {
    return with(copy -> copy.include = List.copyOf(columns));
  }

  /** Further numbers or words that stand for a missing value in any column. */
  public ReadOptions withMissingValues(List<String> codes) {
    return with(copy -> copy.missingValues = List.copyOf(codes));
  }

  /** Whether the decimal mark is a comma rather than a point. */
  public ReadOptions withDecimalComma(boolean comma) {
    return with(copy -> copy.decimalComma = comma);
  }

  /** How many lines to pass over at the top, empty ones included. */
  public ReadOptions withSkipRows(int rows) {
    if (rows < 0) {
      throw new BadInputException("The rows to skip must be 0 or more, not " + rows + ".");
    }
    return with(copy -> copy.skipRows = rows);
  }

  /** How many rows name the columns; 0 if the data start at once. */
  public ReadOptions withHeaderRows(int rows) {
    if (rows < 0 || rows > 20) {
      throw new BadInputException("The header rows must be from 0 to 20, not " + rows + ".");
    }
    return with(copy -> copy.headerRows = rows);
  }

  /** How many rows at the end are not data, empty ones aside; 0 keeps a row such as "Total". */
  public ReadOptions withFooterRows(int rows) {
    if (rows < 0 || rows > 100) {
      throw new BadInputException("The footer rows must be from 0 to 100, not " + rows + ".");
    }
    return with(copy -> copy.footerRows = rows);
  }

  /** Adds a scale of answers, lowest first, to be coded 1, 2, 3 and so on. */
  public ReadOptions withAnswerOrder(List<String> answers) {
    long distinct =
        answers.stream().map(CellText::plain).filter(a -> !a.isEmpty()).distinct().count();
    if (distinct < 2 || distinct < answers.size()) {
      throw new BadInputException(
          "An answer order lists two or more different answers, lowest first: low,mid,high.");
    }
    var orders = Stream.concat(answerOrders.stream(), Stream.of(List.copyOf(answers))).toList();
    return with(copy -> copy.answerOrders = orders);
  }

  /** Descriptions of columns, by name, in place of any the file has. */
  public ReadOptions withLabels(Map<String, String> labels) {
    return with(copy -> copy.labels = Map.copyOf(labels));
  }

  /** Forces or forbids reading the file as a correlation or covariance matrix. */
  public ReadOptions withMatrix(boolean matrix) {
    return with(copy -> copy.matrix = matrix);
  }

  /** The number of observations that a matrix was computed from. */
  public ReadOptions withObservations(long observations) {
    if (observations < 2) {
      throw new BadInputException(
          "A matrix rests on at least 2 observations, not %s. Give the size of its sample."
              .formatted(observations));
    }
    return with(copy -> copy.observations = OptionalLong.of(observations));
  }

  ReadSpec spec() {
    return new ReadSpec(
        name,
        sheet,
        separator,
        encoding,
        rowLabels,
        missing.policy(),
        columns,
        exclude,
        include,
        missingValues,
        decimalComma,
        skipRows,
        headerRows,
        footerRows,
        matrix,
        observations,
        answerOrders,
        labels,
        mostVariables);
  }

  private ReadOptions with(Consumer<ReadOptions> change) {
    var copy = new ReadOptions();
    copy.name = name;
    copy.sheet = sheet;
    copy.separator = separator;
    copy.encoding = encoding;
    copy.rowLabels = rowLabels;
    copy.missing = missing;
    copy.columns = columns;
    copy.exclude = exclude;
    copy.include = include;
    copy.missingValues = missingValues;
    copy.decimalComma = decimalComma;
    copy.skipRows = skipRows;
    copy.headerRows = headerRows;
    copy.footerRows = footerRows;
    copy.matrix = matrix;
    copy.observations = observations;
    copy.answerOrders = answerOrders;
    copy.labels = labels;
    copy.mostVariables = mostVariables;
    change.accept(copy);
    return copy;
  }
}
