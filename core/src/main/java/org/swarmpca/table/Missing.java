package org.swarmpca.table;

import java.util.Locale;

/** What to do about missing cells. A row with no value at all is never used. */
public enum Missing {
  /** Drops every row that has one. */
  LISTWISE,
  /** Takes each correlation from the rows that have both variables. */
  PAIRWISE,
  /** Puts the variable's mean in their place. */
  MEAN;

  /** The name used in flags and JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
