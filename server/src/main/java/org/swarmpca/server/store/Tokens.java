package org.swarmpca.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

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

  /** What is stored in place of a secret. A random one needs no salt or slow hash. */
  public static String hash(String secret) {
    return derive(secret, "stored");
  }

  public static boolean matches(String secret, String hash) {
    return !secret.isEmpty()
        && MessageDigest.isEqual(hash(secret).getBytes(UTF_8), hash.getBytes(UTF_8));
  }

  /** A token for one purpose, from which the secret cannot be worked out. */
  public static String derive(String secret, String purpose) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
      return Base64.getUrlEncoder()
          .encodeToString(Arrays.copyOf(mac.doFinal(purpose.getBytes(UTF_8)), 18));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
