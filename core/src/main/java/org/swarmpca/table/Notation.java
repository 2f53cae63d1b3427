package org.swarmpca.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The evidence on a column's decimal mark. */
final class Notation {
  private boolean point;
  private boolean comma;
  private boolean hundreds;
  private @Nullable String ambiguous;

  void add(String cell, Spelling spelling) {
    point |= Double.isNaN(spelling.withComma());
    comma |= Double.isNaN(spelling.withPoint());
    if (spelling.isAmbiguous()) {
      ambiguous = ambiguous == null ? cell : ambiguous;
    } else {
      addWhole(spelling.withPoint());
    }
  }

  /** Takes in a cell such as 25.000; one of them says as much as all. */
  void addRound(Row row, int column) {
    Spelling spelling = ambiguous == null ? Spelling.of(row.cell(column)) : null;
    if (spelling != null) {
      add(row.cell(column), spelling);
    }
  }

  void addWhole(double value) {
    hundreds = hundreds || (Math.abs(value) >= 100 && value == Math.rint(value));
  }

  /** Whether the column's own cells say, or at least suggest, what its mark is. */
  boolean isTelling() {
    return point != comma || (hundreds && ambiguous != null);
  }

  boolean showsPoint() {
    return point;
  }

  boolean showsComma() {
    return comma;
  }

  /** Whether each column has a decimal comma: by its own cells, the others', or the separator. */
  static List<Boolean> commas(List<Notation> columns, Account account) {
    Boolean given = account.options().decimalComma();
    boolean point = columns.stream().anyMatch(Notation::showsPoint);
    boolean comma = columns.stream().anyMatch(Notation::showsComma);
    List<Boolean> commas = new ArrayList<>();
    for (Notation column : columns) {
      if (given != null) {
        commas.add(given);
      } else if (column.point != column.comma) {
        commas.add(column.comma);
      } else {
        commas.add(point == comma ? column.guess(account.source().separator()) : comma);
      }
    }
    return commas;
  }

  private boolean guess(@Nullable String separator) {
    if (ambiguous == null) {
      return false;
    }
    // Beside 987, the mark in 1,234 or 1.234 most likely groups thousands.
    return ambiguous.contains(",")
        ? !hundreds && !"comma".equals(separator)
        : hundreds && !"comma".equals(separator);
  }

  /** What to tell the user if this column's own cells leave its mark in doubt. */
  @Nullable String doubt(boolean asComma, List<Notation> columns, @Nullable String separator) {
    if (point && comma) {
      return "has both decimal points and decimal commas";
    }
    Spelling spelling = ambiguous == null ? null : Spelling.of(ambiguous);
    if (ambiguous == null || spelling == null || point || comma) {
      return null;
    }
    boolean asDecimal = ambiguous.contains(",") == asComma;
    boolean customary = !asComma && !hundreds && !"semicolon".equals(separator);
    boolean backed =
        columns.stream().anyMatch(asComma ? Notation::showsComma : Notation::showsPoint);
    boolean opposed =
        columns.stream().anyMatch(asComma ? Notation::showsPoint : Notation::showsComma);
    return asDecimal && !opposed && (backed || customary)
        ? null
        : "has %s, read as %s"
            .formatted(Wording.quote(ambiguous), Wording.number(spelling.value(asComma, true)));
  }
}
