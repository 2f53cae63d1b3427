package org.swarmpca.table;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads one column's cells as numbers, and knows which stand for no value. */
final class CellReader {
  private final int column;
  private final boolean comma;
  private final boolean strict;
  private final double[] codes;
  private final Set<String> words;

  CellReader(int column, boolean comma, ReadSpec options) {
    this.column = column;
    this.comma = comma;
    strict = options.decimalComma() != null;
    codes =
        options.missingValues().stream()
            .map(Spelling::of)
            .filter(Objects::nonNull)
            .mapToDouble(code -> code.value(comma, false))
            .toArray();
    words =
        options.missingValues().stream()
            .filter(Cells::isText)
            .map(Cells::plain)
            .collect(Collectors.toSet());
  }

  int column() {
    return column;
  }

  boolean readsComma() {
    return comma;
  }

  /** The cell's number, or NaN; how it is spelt goes to {@code notation}, if there is one. */
  double number(Row row, @Nullable Notation notation) {
    double value = row.number(column);
    if (!Double.isNaN(value)) {
      if ((!comma && (notation == null || notation.showsPoint())) || row.typed(column)) {
        return value;
      }
      if (value == Math.rint(value) && (!comma || row.cell(column).indexOf('.') < 0)) {
        if (notation != null && row.endsInPointAndThree(column)) {
          notation.addRound(row, column);
        } else if (notation != null) {
          notation.addWhole(value);
        }
        return value;
      }
    }
    String cell = row.cell(column);
    Spelling spelling = Spelling.of(cell);
    if (spelling == null) {
      return value;
    }
    if (notation != null) {
      notation.add(cell, spelling);
    }
    return spelling.value(comma, strict);
  }

  boolean isCode(double value) {
    for (double code : codes) {
      if (code == value) {
        return true;
      }
    }
    return false;
  }

  boolean isCode(String cell) {
    return !words.isEmpty() && words.contains(Cells.plain(cell));
  }
}
