package dev.mizan.coupon.codes;

import dev.mizan.contracts.codes.RandomCodes;
import dev.mizan.engine.text.CouponCode;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What generated codes look like.
 *
 * @param length of the random part
 */
public record CodeShape(String prefix, int length) {
  private static final BigInteger GUESSES_A_HIT = BigInteger.valueOf(1_000_000);

  /**
   * The shortest random part at which a guess hits one of so many codes less than once in a
   * million.
   */
  static int shortestFor(long codes) {
    BigInteger needed = GUESSES_A_HIT.multiply(BigInteger.valueOf(codes));
    int length = 1;
    while (BigInteger.valueOf(RandomCodes.ALPHABET.length()).pow(length).compareTo(needed) <= 0) {
      length++;
    }
    return length;
  }

  /** Codes with the same key are guessed from the same pool. */
  String key() {
    return length + "/" + prefix;
  }

  /** Adds new codes until there are so many. */
  List<String> fill(Collection<String> kept, int size) {
    Set<String> codes = new LinkedHashSet<>(kept);
    while (codes.size() < size) {
      // A prefix may end in a mark that joins the next letter, so the whole is put in its stored
      // form.
      codes.add(new CouponCode(prefix + RandomCodes.of(length)).value());
    }
    return List.copyOf(codes);
  }
}
