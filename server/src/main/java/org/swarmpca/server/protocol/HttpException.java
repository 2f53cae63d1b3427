package org.swarmpca.server.protocol;

import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.notice.Notice;

/** A request that will not be served, with the HTTP status that says why. */
public final class HttpException extends RuntimeException {
  private final int status;
  private final transient @Nullable Notice notice;

  public HttpException(int status, String message) {
    super(message, null, false, false);
    this.status = status;
    notice = null;
  }

  /** For a refusal that the page must word differently. */
  public HttpException(int status, Notice notice) {
    super(notice.text(), null, false, false);
    this.status = status;
    this.notice = notice;
  }

  @Nullable Notice notice() {
    return notice;
  }

  public int status() {
    return status;
  }
}
