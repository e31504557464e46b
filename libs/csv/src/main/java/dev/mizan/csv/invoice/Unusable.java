package dev.mizan.csv.invoice;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Why a past row or order cannot be priced again. */
public enum Unusable {
  RETURN("A return: its invoice number begins with C"),
  QUANTITY_NOT_POSITIVE("The quantity is zero or negative"),
  NEGATIVE_PRICE("The unit price is negative"),
  FRACTION_OF_MINOR_UNIT("The unit price has more decimals than its currency"),
  UNREADABLE("A cell is empty or cannot be read"),
  TOO_LARGE("It is past the limits of a cart"),
  OUTSIDE_RANGE("It is outside the range asked for"),
  OTHER_CURRENCY("It is in another currency"),
  CANCELLED("It was cancelled, or never paid for");

  private final String message;

  Unusable(String message) {
    this.message = message;
  }

  @JsonValue
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String message() {
    return message;
  }
}
