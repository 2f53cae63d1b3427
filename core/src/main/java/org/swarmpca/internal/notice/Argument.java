package org.swarmpca.internal.notice;

/** What fills a placeholder in a {@link Phrase}. {@link Arguments} makes each kind. */
public interface Argument {
  String text(OptionWording wording);

  /** For a program: a number, a string, or a list or map of these. */
  Object value();

  /** Whether it shows anything that the file holds below its column names. */
  default boolean quotesCells() {
    return false;
  }
}
