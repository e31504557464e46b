package dev.mizan.engine.text;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
import java.text.Normalizer;
import java.util.Locale;

/** A code in the one form in which codes are stored and compared, however it was typed. */
public record CouponCode(@JsonValue String value) {
  public static final int MAX_LENGTH = 40;

  /**
   * @throws IllegalArgumentException with a message for the user
   */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public CouponCode {
    value = normalise(value);
    if (value.isEmpty() || CodePoints.count(value) > MAX_LENGTH) {
      throw new InvalidValue(
          ProblemCode.TOO_LONG.of("must have 1 to " + MAX_LENGTH + " characters", MAX_LENGTH));
    }
    if (!CodePoints.isWellFormed(value) || value.codePoints().anyMatch(Character::isISOControl)) {
      throw new InvalidValue(ProblemCode.NOT_PRINTABLE.of("must hold printable characters only"));
    }
  }

  /** Whether nothing is left of the text once white space and invisible marks are gone. */
  public static boolean isBlank(String typed) {
    return typed.codePoints().allMatch(CouponCode::isInvisible);
  }

  /** Whether the text is just as a code would be stored. */
  public static boolean isStoredForm(String text) {
    return CodePoints.count(text) <= MAX_LENGTH && normalise(text).equals(text);
  }

  public boolean appearsIn(String text) {
    return normalise(text).contains(value);
  }

  @Override
  public String toString() {
    return value;
  }

  private static String normalise(String typed) {
    if (isPlain(typed)) {
      return typed;
    }
    // Dropping a mark or changing case can leave text that composes anew, so go on until it rests.
    String previous;
    String next = typed;
    do {
      previous = next;
      next = step(previous);
    } while (!next.equals(previous));
    return next;
  }

  /** Most codes are visible ASCII without small letters, which no step would change. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) <= ' ' || text.charAt(i) >= 'a') {
        return false;
      }
    }
    return true;
  }

  private static String step(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    Normalizer.normalize(text, Normalizer.Form.NFKC)
        .codePoints()
        .filter(point -> !isInvisible(point))
        .map(point -> Character.isDigit(point) ? '0' + Character.digit(point, 10) : point)
        .forEach(kept::appendCodePoint);
    return Normalizer.normalize(kept.toString().toUpperCase(Locale.ROOT), Normalizer.Form.NFKC);
  }

  private static boolean isInvisible(int point) {
    return Character.isWhitespace(point)
        || Character.isSpaceChar(point)
        || point == 0x85
        || Character.getType(point) == Character.FORMAT;
  }
}
