package org.swarmpca.internal.read.cell;

import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.Reading;
import org.swarmpca.model.BadInputException;

/** The refusals that several file formats share. */
public final class ReadErrors {
  /** The most that a workbook or a gzip file may unpack to. */
  public static final long MAX_UNPACKED = 1L << 30;

  private ReadErrors() {}

  public static BadInputException damaged(String what, @Nullable Exception cause) {
    var refusal =
        new BadInputException(
            "The %s is damaged or cut short. Copy, download or save it again.".formatted(what));
    refusal.initCause(cause);
    return refusal;
  }

  public static BadInputException tooLarge(String fix) {
    return new BadInputException(
        "The file unpacks to more than the limit of %s GB. %s".formatted(MAX_UNPACKED >> 30, fix));
  }

  public static BadInputException tooLong(long line) {
    return new BadInputException(
        "The row on line %s is far too long. Give at most %s columns and end each row with a line end."
            .formatted(line, Reading.MAX_VARIABLES));
  }
}
