package dev.mizan.engine.cart;

import com.fasterxml.jackson.annotation.JsonValue;

/** Which of the gifts that a cart earns the customer goes without. */
@SuppressWarnings("ImmutableEnumChecker") // A boolean or a text.
public enum DeclineGifts {
  NONE(false),
  ALL(true),
  /** Those that are out of stock. */
  UNAVAILABLE("unavailable");

  private final Object json;

  DeclineGifts(Object json) {
    this.json = json;
  }

  @JsonValue
  public Object json() {
    return json;
  }
}
