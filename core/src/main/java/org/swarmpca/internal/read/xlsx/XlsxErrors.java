package org.swarmpca.internal.read.xlsx;

import org.swarmpca.internal.read.cell.ReadErrors;
import org.swarmpca.model.BadInputException;

/** The refusals of a workbook. */
final class XlsxErrors {
  private XlsxErrors() {}

  static BadInputException beyond(String what) {
    return new BadInputException(
        "The workbook has %s, which cannot be read. Save the sheet with the data as CSV."
            .formatted(what));
  }

  /** The libraries report damage with exceptions of every kind. */
  static BadInputException refusal(Exception fault) {
    return fault instanceof BadInputException refusal
        ? refusal
        : ReadErrors.damaged("workbook or zip archive", fault);
  }
}
