package dev.mizan.engine.input;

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
      throw new IllegalArgumentException("must have 1 to " + MAX_LENGTH + " characters");
    }
    for (int i = 0; i < id.length(); i++) {
      char unit = id.charAt(i);
      if (Character.isISOControl(unit)
          || (Character.isSurrogate(unit) && !CodePoints.isWellFormed(id))) {
        throw new IllegalArgumentException("must hold printable characters only");
      }
    }
    return id;
  }
}
