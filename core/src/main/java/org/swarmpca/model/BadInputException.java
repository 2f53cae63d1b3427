package org.swarmpca.model;

/** Data or a setting that cannot be used. The message names the cause and the fix. */
public final class BadInputException extends IllegalArgumentException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The cause and the fix, in words fit to show a user. Never null. */
  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
