package dev.mizan.engine.input;

import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CodePoints;

/** The rule for ids that a shop chooses: products, variants, categories, brands and sellers. */
public final class ShopIds {
  /** As long as a handle, a SKU or a vendor may be in Shopify. */
  public static final int MAX_LENGTH = 255;

  /** Of an order's number, and of a seller, whom an event names on each of up to 2,000 lines. */
  public static final int SHORT_LENGTH = 100;

  private ShopIds() {}

  /**
   * @throws IllegalArgumentException with a message for the user
   */
  public static String check(String id) {
    return check(id, MAX_LENGTH);
  }

  public static String check(String id, int maxLength) {
    if (id.isEmpty() || CodePoints.count(id) > maxLength) {
      throw new InvalidValue(
          ProblemCode.TOO_LONG.of("must have 1 to " + maxLength + " characters", maxLength));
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
