package dev.mizan.contracts.codes;

import java.security.SecureRandom;

/** Text that nobody can guess, and that is hard to mistype. */
public final class RandomCodes {
  /** Without 0 O 1 I L, and without B S U Z, which pass for 8 5 V 2. */
  public static final String ALPHABET = "23456789ACDEFGHJKMNPQRTVWXY";

  private static final SecureRandom RANDOM = new SecureRandom();

  private RandomCodes() {}

  public static String of(int length) {
    int unbiased = 256 - 256 % ALPHABET.length();
    StringBuilder part = new StringBuilder(length);
    byte[] bytes = new byte[length * 2];
    while (part.length() < length) {
      RANDOM.nextBytes(bytes);
      for (int i = 0; i < bytes.length && part.length() < length; i++) {
        int drawn = bytes[i] & 0xff;
        if (drawn < unbiased) {
          part.append(ALPHABET.charAt(drawn % ALPHABET.length()));
        }
      }
    }
    return part.toString();
  }
}
