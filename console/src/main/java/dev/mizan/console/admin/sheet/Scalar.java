package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.form.Form;
import dev.mizan.console.language.Words;
import java.util.Currency;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value that one input holds. */
public enum Scalar implements Control {
  TEXT,
  /** A text of several lines. */
  PARAGRAPH,
  /** An id, a code or an address, which is never spell-checked. */
  CODE,
  CURRENCY,
  AMOUNT,
  PERCENT,
  /** A fraction in the API, and a percentage in the form. */
  RATE,
  DECIMAL,
  WHOLE,
  /** A whole number from 1. */
  COUNT,
  DATE,
  TIME,
  FLAG,
  /** A customer's id, which {@link Sheets} also finds by their email. */
  CUSTOMER,
  /** The same, one a line. */
  CUSTOMERS;

  @Override
  public String widget() {
    return switch (this) {
      case AMOUNT, PERCENT, RATE, DECIMAL, WHOLE, COUNT -> "number";
      case PARAGRAPH, CUSTOMERS -> "lines";
      case CUSTOMER -> "code";
      default -> name().toLowerCase(Locale.ROOT);
    };
  }

  @Override
  public void fill(Form form, String name, JsonNode value) {
    if (this == CUSTOMERS) {
      form.set(name, String.join("\n", Documents.texts(value)));
    } else if (value.isNumber()) {
      form.set(name, value.decimalValue().movePointRight(this == RATE ? 2 : 0));
    } else {
      form.set(name, value.asText(""));
    }
  }

  @Override
  public @Nullable Object read(Slot slot) {
    Form form = slot.form();
    String name = slot.name();
    return switch (this) {
      case TEXT, CODE, CUSTOMER -> form.text(name);
      case PARAGRAPH ->
          form.text(name) == null ? null : form.value(name).strip().replace("\r\n", "\n");
      case CURRENCY -> currency(form, name);
      case AMOUNT -> form.amount(name, slot.currency());
      case PERCENT -> form.percent(name);
      case RATE ->
          Optional.ofNullable(form.percent(name)).map(rate -> rate.movePointLeft(2)).orElse(null);
      case DECIMAL -> form.decimal(name);
      case WHOLE -> form.whole(name);
      case COUNT -> count(form, name);
      case DATE -> form.date(name);
      case TIME -> Objects.toString(form.time(name), null);
      case FLAG -> form.checked(name);
      case CUSTOMERS ->
          form.value(name).lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    };
  }

  @Override
  public String describe(Field field, JsonNode value, Wording wording) {
    Words words = wording.words();
    return switch (this) {
      case AMOUNT -> words.money(value.decimalValue(), wording.currency());
      case PERCENT -> words.percent(value.decimalValue());
      case RATE -> words.percent(value.decimalValue().movePointRight(2));
      case DECIMAL, WHOLE, COUNT -> words.number(value.decimalValue());
      case FLAG -> words.say(value.asBoolean() ? "admin.yes" : "admin.no");
      case CUSTOMERS ->
          Documents.inBrief(value.valueStream().map(JsonNode::asText), value.size(), words);
      default -> value.asText();
    };
  }

  static Optional<String> knownCurrency(String typed) {
    String code = typed.strip().toUpperCase(Locale.ROOT);
    return Currency.getAvailableCurrencies().stream()
        .map(Currency::getCurrencyCode)
        .filter(code::equals)
        .findAny();
  }

  private static @Nullable Long count(Form form, String name) {
    Long count = form.whole(name);
    if (count != null && count < 1) {
      form.reject(name, "problems.AT_LEAST", 1);
    }
    return count;
  }

  private static @Nullable String currency(Form form, String name) {
    Optional<String> known = knownCurrency(form.value(name));
    if (known.isEmpty() && form.text(name) != null) {
      form.reject(name, "form.notCurrency");
    }
    return known.orElse(null);
  }
}
