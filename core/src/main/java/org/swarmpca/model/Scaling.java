package org.swarmpca.model;

import java.util.Locale;

/** What is done to each variable before the analysis. */
public enum Scaling {
  STANDARDIZE("Standardise", "Mean 0 and variance 1, so every variable counts the same."),
  CENTER("Centre", "Mean 0, so a variable counts in proportion to its variance."),
  NONE("None", "The values as they are, means included.");

  private final String label;
  private final String help;

  Scaling(String label, String help) {
    this.label = label;
    this.help = help;
  }

  /**
   * A short title for a menu.
   *
   * @deprecated Wording belongs to the application that shows it. This text is no longer updated.
   */
  @Deprecated
  public String label() {
    return label;
  }

  /**
   * One sentence on what this scaling does.
   *
   * @deprecated Wording belongs to the application that shows it. This text is no longer updated.
   */
  @Deprecated
  public String help() {
    return help;
  }

  /** The name used in flags and JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
