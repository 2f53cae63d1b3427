package org.swarmpca.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmpca.model.BadInputException;

/**
 * Where a new file keeps a scoring rule's variables, and how it spells their numbers.
 *
 * @param rowLabels the position of the column that names the rows, or -1
 */
record ScoringLayout(Account account, Header header, List<Codebook> codebooks, int rowLabels) {
  private static final int MOST_NAMED = 30;

  static ScoringLayout of(Path file, ReadSpec given, ScoringRule rule) throws IOException {
    ReadSpec options =
        given.withMissingValues(
            Stream.concat(rule.missingValues().stream(), given.missingValues().stream()).toList());
    if (options.decimalComma() == null && rule.decimalComma() != null) {
      options = options.withDecimalComma(rule.decimalComma());
    }
    var account = new Account(source(file, options, rule), options);
    List<Row> opening = Opening.read(account);
    if (opening.isEmpty()) {
      throw new BadInputException(
          "The file is empty. Give a row of names, then the rows to score.");
    }
    if (isMatrix(account, opening)) {
      throw new BadInputException(
          "This is a correlation or covariance matrix. Give rows to score, or --no-matrix.");
    }
    Header header = Header.of(account, opening);
    List<String> lacking = lacking(header, rule);
    // A few rows are too little to guess the header from.
    int most =
        lacking.isEmpty() || options.headerRows() != null ? 0 : Math.min(2, opening.size() - 1);
    for (int rows = 1;
        rows <= most && account.skipRows() + rows < opening.get(opening.size() - 1).line();
        rows++) {
      var plain = new Account(account.source(), options.withHeaderRows(rows));
      Header named = Header.of(plain, opening);
      if (lacking(named, rule).isEmpty()) {
        return describe(plain, named, rule);
      }
    }

    if (!lacking.isEmpty()) {
      int shown = Math.min(MOST_NAMED, lacking.size());
      throw new BadInputException(
          "The file lacks %s of the analysis: %s%s. Give a column of that name for each."
              .formatted(
                  Wording.count(lacking.size(), "variable"),
                  String.join(", ", lacking.subList(0, shown)),
                  shown < lacking.size() ? " and more" : ""));
    }
    return describe(account, header, rule);
  }

  /** Of a workbook, the sheet asked for, or else one named as the analysed sheet was. */
  private static Source source(Path file, ReadSpec options, ScoringRule rule) throws IOException {
    Source source = Formats.open(file, options.sheet(), options.separator(), options.encoding());
    String sheet = rule.sheet();
    return options.sheet() == null && sheet != null && source.sheets().contains(sheet)
        ? Formats.open(file, sheet, options.separator(), options.encoding())
        : source;
  }

  private static boolean isMatrix(Account account, List<Row> opening) throws IOException {
    try {
      return MatrixReader.read(new Account(account.source(), account.options()), opening)
          .isPresent();
    } catch (BadInputException e) {
      // A few rows can look like a damaged matrix.
      return Boolean.TRUE.equals(account.options().matrix());
    }
  }

  /**
   * A variable's column, or -1. Whether a Google Forms heading is cut down to its bracketed part
   * depends on the columns beside it, so either form will do.
   */
  private static int position(Header header, String name) {
    int exact = header.names().indexOf(name);
    if (exact >= 0) {
      return exact;
    }
    List<Integer> headed =
        IntStream.range(0, header.width())
            .filter(
                j ->
                    (name.equals(header.label(j))
                            && name.endsWith("[" + header.names().get(j) + "]"))
                        || header.names().get(j).endsWith(" [" + name + "]"))
            .boxed()
            .toList();
    return headed.size() == 1 ? headed.get(0) : -1;
  }

  private static List<String> lacking(Header header, ScoringRule rule) {
    return rule.terms().stream()
        .map(ScoringRule.Term::name)
        .filter(name -> position(header, name) < 0)
        .map(Wording::quote)
        .toList();
  }

  /** Goes over all the rows, so that a damaged file is refused before any score is given. */
  private static ScoringLayout describe(Account account, Header header, ScoringRule rule)
      throws IOException {
    ReadSpec options = account.options();
    boolean givenComma = Boolean.TRUE.equals(options.decimalComma());
    List<ColumnProfile> profiles =
        IntStream.range(0, header.width())
            .mapToObj(j -> new ColumnProfile(new CellReader(j, givenComma, options)))
            .toList();
    try (var rows = new Body(account, header)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        for (ColumnProfile profile : profiles) {
          profile.add(row);
        }
      }
    }
    if (Stream.of(options.columns(), options.include(), options.exclude(), options.answerOrders())
        .anyMatch(list -> !list.isEmpty())) {
      account.warnings.add("Ignored the choice of columns and answers: the result has its own.");
    }
    return new ScoringLayout(
        account,
        header,
        codebooks(account, header, profiles, rule),
        rowLabels(header, profiles, options, rule));
  }

  /** The file's own cells settle the decimal mark where they can, and the analysis otherwise. */
  private static List<Codebook> codebooks(
      Account account, Header header, List<ColumnProfile> profiles, ScoringRule rule) {
    List<Notation> evidence = profiles.stream().map(ColumnProfile::evidence).toList();
    List<Boolean> commas = Notation.commas(evidence, account);
    boolean given = account.options().decimalComma() != null;
    boolean shown =
        evidence.stream().anyMatch(Notation::showsPoint)
            != evidence.stream().anyMatch(Notation::showsComma);
    List<Codebook> codebooks = new ArrayList<>();
    List<String> doubts = new ArrayList<>();
    for (ScoringRule.Term term : rule.terms()) {
      int j = position(header, term.name());
      Notation own = evidence.get(j);
      boolean comma = (given || shown || own.isTelling()) ? commas.get(j) : term.comma();
      String doubt = given ? null : own.doubt(comma, evidence, account.source().separator());
      if (doubt != null) {
        doubts.add(Wording.quote(term.name()) + " " + doubt);
      }
      codebooks.add(new Codebook(term, new CellReader(j, comma, account.options())));
    }
    Wording.warn(
        account.warnings, "The decimal mark is in doubt", doubts, "Set it with --decimal.");
    return codebooks;
  }

  private static int rowLabels(
      Header header, List<ColumnProfile> profiles, ReadSpec options, ScoringRule rule) {
    List<String> variables = rule.terms().stream().map(ScoringRule.Term::name).toList();
    if (options.rowLabels() != null) {
      return ColumnPlan.of(header, profiles, ReadSpec.DEFAULTS.withRowLabels(options.rowLabels()))
          .rowLabels();
    } else if (rule.rowLabels() != null && header.names().contains(rule.rowLabels())) {
      return header.names().indexOf(rule.rowLabels());
    }
    return ColumnPlan.of(header, profiles, ReadSpec.DEFAULTS).all().stream()
        .filter(c -> c.kind() == Column.Kind.IDENTIFIER && !variables.contains(c.name()))
        .mapToInt(Column::position)
        .findFirst()
        .orElse(-1);
  }
}
