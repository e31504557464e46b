package dev.mizan.engine.money;

import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The ISO 4217 currencies that have a minor unit, which leaves out gold and the test codes. */
public final class Currencies {
  private static final Map<String, Currency> BY_CODE =
      Currency.getAvailableCurrencies().stream()
          .filter(currency -> currency.getDefaultFractionDigits() >= 0)
          .collect(Collectors.toUnmodifiableMap(Currency::getCurrencyCode, currency -> currency));

  private Currencies() {}

  /**
   * @throws IllegalArgumentException with a message for the user
   */
  public static Currency parse(String code) {
    Currency currency = BY_CODE.get(code.strip().toUpperCase(Locale.ROOT));
    if (currency == null) {
      throw new InvalidValue(
          ProblemCode.NOT_A_CURRENCY.of("must be an ISO 4217 currency code, such as ILS"));
    }
    return currency;
  }

  /** What people write for a currency, besides its code and the symbols that Unicode lists. */
  public static List<String> colloquialSigns(String code) {
    return switch (code) {
      case "ILS" -> List.of("NIS", "ש\"ח", "ש״ח", "שח", "שקלים", "שקל", "شيكل", "شيقل");
      case "USD" -> List.of("US$");
      default -> List.of();
    };
  }
}
