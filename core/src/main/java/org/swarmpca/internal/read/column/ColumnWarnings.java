package org.swarmpca.internal.read.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.swarmpca.internal.notice.MessageText;
import org.swarmpca.internal.read.cell.CellText;
import org.swarmpca.internal.read.layout.Header;
import org.swarmpca.internal.read.layout.ReadLog;
import org.swarmpca.internal.read.likert.AnswerVocabulary;

/** Says what was left out, coded or doubted among the columns. */
public record ColumnWarnings(ColumnPlan plan, Header header, ReadLog log) {
  private static final int MOST_NAMED = 40;

  public void write(List<Boolean> commas) {
    leftOut();
    codings();
    strays();
    doubts();
    categories();
    if (log.options().decimalComma() == null) {
      marks(commas);
    }
  }

  private void leftOut() {
    List<Column> guessed =
        plan.leftOut().stream()
            .filter(column -> plan.selection().wants(column.position(), true))
            // With neither name nor values, it is only a separator at the end of each line.
            .filter(
                c -> c.kind() != Column.Kind.EMPTY || !header.written().get(c.position()).isEmpty())
            .toList();
    if (guessed.isEmpty()) {
      return;
    }
    boolean unordered =
        guessed.stream()
            .anyMatch(
                c ->
                    c.kind() == Column.Kind.TEXT
                        && c.profile().words().size() <= 11
                        && c.profile().words().size() < c.profile().texts());
    log.warnings.add(
        "Left out %s: %s%s.%s%s"
            .formatted(
                MessageText.count(guessed.size(), "column"),
                guessed.stream()
                    .limit(MOST_NAMED)
                    .map(plan::mention)
                    .collect(Collectors.joining(", ")),
                guessed.size() > MOST_NAMED ? " and others" : "",
                guessed.stream().anyMatch(Column::usable)
                    ? " Include any that is a variable (--include)."
                    : "",
                unordered ? " To use answers in words, put them in order (--answer-order)." : ""));
  }

  private void categories() {
    List<Column> nominal =
        plan.variables().stream().filter(c -> log.source().isNominal(c.position())).toList();
    // Two categories are a yes or no, which correlates meaningfully.
    List<String> unordered =
        nominal.stream()
            .filter(column -> log.valueLabels(column.position()).size() > 2)
            .map(Column::name)
            .toList();
    // Where every variable is nominal, nobody set the levels.
    if (!unordered.isEmpty() && nominal.size() < plan.variables().size()) {
      log.warnings.add(
          ("The file marks %s as nominal, and the codes were used as numbers. Leave out any whose"
                  + " categories have no order (--exclude).")
              .formatted(MessageText.quoted(unordered)));
    }
  }

  private void codings() {
    // Items on one scale are reported together, whichever of its answers each received.
    Map<Map<String, Double>, List<String>> scales = new LinkedHashMap<>();
    List<Column> worded =
        plan.variables().stream()
            .filter(column -> !column.coding().isEmpty())
            .sorted(Comparator.comparingInt(column -> -column.coding().size()))
            .toList();
    for (Column column : worded) {
      Map<String, Double> scale =
          scales.keySet().stream()
              .filter(known -> known.entrySet().containsAll(column.coding().entrySet()))
              .findFirst()
              .orElse(column.coding());
      scales.computeIfAbsent(scale, key -> new ArrayList<>()).add(column.name());
    }
    scales.forEach(
        (scale, names) ->
            log.warnings.add(
                "Coded %s in %s."
                    .formatted(
                        scale.entrySet().stream()
                            .map(
                                e ->
                                    MessageText.quote(e.getKey())
                                        + " = "
                                        + MessageText.number(e.getValue()))
                            .collect(Collectors.joining(", ")),
                        MessageText.quoted(names))));
    Set<String> coded = new HashSet<>();
    worded.forEach(
        column -> column.coding().keySet().forEach(word -> coded.add(CellText.plain(word))));
    for (List<String> order : log.options().answerOrders()) {
      if (order.stream().map(CellText::plain).filter(coded::contains).count() < 2) {
        log.warnings.add(
            "No variable has the answers %s. List every answer, spelt as in the file."
                .formatted(MessageText.quoted(order)));
      }
    }
  }

  private void strays() {
    List<String> strays = new ArrayList<>();
    Set<String> declined = new TreeSet<>();
    for (Column column : plan.variables()) {
      String name = MessageText.quote(column.name());
      for (ColumnProfile.Word word : column.strays()) {
        strays.add(
            "%s in %s (line %s%s)"
                .formatted(
                    MessageText.quote(word.text),
                    name,
                    word.line,
                    word.count > 1 ? " and " + (word.count - 1) + " more" : ""));
      }
      long numbers = column.profile().numbers().count();
      if (numbers > 0
          && column.ignoresNumbers()
          && column.coding().keySet().stream().noneMatch(CellText::isNumber)) {
        strays.add(MessageText.count(numbers, "number") + " among the words of " + name);
      }
      column.profile().declined().stream()
          .filter(word -> !column.coding().containsKey(word))
          .forEach(word -> declined.add(MessageText.quote(word)));
    }
    MessageText.warn(
        log.warnings, "Unreadable, so taken as missing", strays, "Correct any that is a slip.");
    MessageText.warn(log.warnings, "Answers taken as missing", List.copyOf(declined), "");
  }

  private void doubts() {
    List<String> unnamed = new ArrayList<>();
    List<String> identifiers = new ArrayList<>();
    List<String> codes = new ArrayList<>();
    for (Column column : plan.variables()) {
      String name = MessageText.quote(column.name());
      NumberProfile numbers = column.profile().numbers();
      if (log.headerRows() > 0 && header.written().get(column.position()).isEmpty()) {
        unnamed.add(name);
      }
      if (column.kind() == Column.Kind.NUMBER
          && numbers.isWhole()
          && (ColumnNameHints.isIdentifier(column.name())
              || (numbers.isRising() && numbers.count() > 20)
              || leadsRatings(column))) {
        identifiers.add(name);
      }
      Set<Double> suspects = new TreeSet<>();
      numbers.strayCodes().forEach(code -> suspects.add((double) code));
      log.valueLabels(column.position())
          .forEach(
              (label, code) -> {
                if (AnswerVocabulary.declines(label)
                    && code >= numbers.min()
                    && code <= numbers.max()) {
                  suspects.add(code);
                }
              });
      suspects.forEach(code -> codes.add(MessageText.number(code) + " in " + name));
    }
    MessageText.warn(log.warnings, "Columns without a name were named by position", unnamed, "");
    MessageText.warn(
        log.warnings,
        "Analysed as a variable, but looks like an identifier",
        identifiers,
        "Leave it out if it is one (--exclude).");
    MessageText.warn(
        log.warnings,
        "Used as a number, but looks like a code for a missing value",
        codes,
        "Declare it if it is one (--missing-values).");
  }

  /** Whether a first column has room for a value per row, and only ratings follow it. */
  private boolean leadsRatings(Column column) {
    NumberProfile own = column.profile().numbers();
    double room = (own.max() - own.min() + 1) / own.count();
    return column.position() == 0
        && own.count() > 20
        && room >= 1
        && room < 100
        && plan.variables().size() > 3
        && plan.variables().stream()
            .skip(1)
            .map(other -> other.profile().numbers())
            .allMatch(other -> other.isWhole() && other.max() <= 10);
  }

  private void marks(List<Boolean> commas) {
    List<DecimalMarkEvidence> all =
        plan.all().stream().map(column -> column.profile().evidence()).toList();
    String separator = log.source().separator();
    List<String> doubts = new ArrayList<>();
    for (Column column : plan.variables()) {
      DecimalMarkEvidence evidence = all.get(column.position());
      String doubt = evidence.doubt(commas.get(column.position()), all, separator);
      if (doubt == null && evidence.showsComma() && "comma".equals(separator)) {
        doubt = "was read with decimal commas";
      }
      if (doubt != null) {
        doubts.add(MessageText.quote(column.name()) + " " + doubt);
      }
    }
    MessageText.warn(
        log.warnings,
        "Some numbers could be read two ways",
        doubts,
        "If that is wrong, set the decimal mark (--decimal).");
  }
}
