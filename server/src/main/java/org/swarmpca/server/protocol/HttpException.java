package org.swarmpca.server.protocol;

/** A request that will not be served, with the HTTP status that says why. */
public final class HttpException extends RuntimeException {
  private final int status;

  public HttpException(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
