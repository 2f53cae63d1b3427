package org.swarmpca.server.runs;

import org.swarmpca.server.store.Tokens;

/** Whoever holds a browser's cookie. The store keeps only hashes of it and of the keys it gives. */
public final class OwnerToken {
  private final String token;

  public OwnerToken(String token) {
    this.token = token;
  }

  /** What the store knows this person by. */
  public String owner() {
    return Tokens.hash(token);
  }

  /** Derived, so that "My runs" can give a key back that was never stored. */
  public String keyFor(String run) {
    return Tokens.derive(token, run);
  }
}
