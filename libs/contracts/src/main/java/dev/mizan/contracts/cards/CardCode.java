package dev.mizan.contracts.cards;

import dev.mizan.engine.input.Problems;
import dev.mizan.engine.problem.Problem;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.engine.text.CouponCode;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of a gift card's code, which itself goes no further than the request that
 * brought it.
 *
 * @param hash the start of the code's SHA-256. A weak code can be found from it, so it only serves
 *     to look the card up, and is in no answer, order, event or log
 */
public record CardCode(String hash, String last4) {
  public static final int MOST_AN_ORDER = 5;

  /**
   * @throws IllegalArgumentException with a message for the user, which never repeats the code
   */
  public static CardCode of(String typed) {
    String code = plain(typed);
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256")
              .digest(("gift card " + code).getBytes(StandardCharsets.UTF_8));
      int length = CodePoints.count(code);
      return new CardCode(
          HexFormat.of().formatHex(hash, 0, 12),
          code.substring(code.offsetByCodePoints(0, Math.max(0, length - 4))));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  /** Letter case, spaces and dashes do not count. */
  public static String plain(String typed) {
    return new CouponCode(typed.replaceAll("\\p{Pd}", "")).value();
  }

  public static void check(@Nullable List<String> typed, Problems problems) {
    for (int i = 0; typed != null && i < typed.size() && problems.isSound("giftCards"); i++) {
      try {
        plain(typed.get(i));
      } catch (IllegalArgumentException refusal) {
        problems.in("giftCards").at(i).reject(Problem.of(refusal));
      }
    }
  }
}
