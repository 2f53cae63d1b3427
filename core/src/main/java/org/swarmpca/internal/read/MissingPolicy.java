package org.swarmpca.internal.read;

import java.util.Locale;

/** What to do about missing cells: the reader's own copy of the API's {@code Missing}. */
public enum MissingPolicy {
  LISTWISE,
  PAIRWISE,
  MEAN;

  /** Whether a row, with NaN for its missing cells, enters the analysis. */
  public boolean uses(double[] values) {
    int present = 0;
    for (double value : values) {
      present += Double.isNaN(value) ? 0 : 1;
    }
    return this == LISTWISE ? present == values.length : present > 0;
  }

  /** The name used in flags and JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
