package org.swarmpca.table;

import java.util.List;

/** A row's trimmed cells and the line of the file on which it starts, counted from 1. */
record Row(long line, List<String> cells) {
  int width() {
    return cells.size();
  }

  /** The cell, or an empty one past the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
