package dev.mizan.engine.input;

import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CodePoints;

/** The rule for ids that a shop chooses: products, variants, categories, brands and sellers. */
public final class ShopIds {
  public static final int MAX_LENGTH = 100;

  private ShopIds() {}

  /**
   * @throws IllegalArgumentException with a message for the user
   */
  public static String check(String id) {
    if (id.isEmpty() || CodePoints.count(id) > MAX_LENGTH) {
      throw new InvalidValue(
          ProblemCode.TOO_LONG.of("must have 1 to " + MAX_LENGTH + " characters", MAX_LENGTH));
    }
    for (int i = 0; i < id.length(); i++) {
      char unit = id.charAt(i);
      if (Character.isISOControl(unit)
          || (Character.isSurrogate(unit) && !CodePoints.isWellFormed(id))) {
        throw new InvalidValue(ProblemCode.NOT_PRINTABLE.of("must hold printable characters only"));
      }
    }
    return id;
  }
}
