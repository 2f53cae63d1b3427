package org.swarmpca.server.store;

import java.security.SecureRandom;
import java.util.Base64;

/** Unguessable ids and keys. */
public final class Tokens {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Tokens() {}

  /** 144 random bits, safe in a URL or a cookie. */
  public static String next() {
    byte[] bytes = new byte[18];
    RANDOM.nextBytes(bytes);
    return Base64.getUrlEncoder().encodeToString(bytes);
  }
}
