package dev.mizan.console.page;

import dev.mizan.console.language.Bidi;
import dev.mizan.console.language.CurrencySigns;
import dev.mizan.console.language.Language;
import dev.mizan.console.language.Words;
import dev.mizan.console.settings.Settings;
import dev.mizan.console.visit.Links;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.TemplateExtension;
import jakarta.enterprise.inject.spi.CDI;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What templates call as {@code {ui:…}}. Qute escapes every result, and null is written as a dash.
 */
@TemplateExtension(namespace = "ui")
public final class Ui {
  private static final String NOTHING = "–";

  private Ui() {}

  static String t(String key, @Nullable Object... arguments) {
    return words().say(key, arguments);
  }

  static String name(String prefix, @Nullable Object code) {
    return code == null ? NOTHING : words().name(prefix, code);
  }

  /** A user's text, isolated from the other services. */
  static String text(@Nullable Object text) {
    return text == null ? NOTHING : Bidi.isolate(text.toString());
  }

  static String pick(@Nullable String english, @Nullable String hebrew, @Nullable String arabic) {
    return Bidi.isolate(words().pick(english, hebrew, arabic));
  }

  static String money(@Nullable BigDecimal amount) {
    return money(amount, null);
  }

  static String money(@Nullable BigDecimal amount, @Nullable String currency) {
    return amount == null
        ? NOTHING
        : Bidi.isolate(
            words().money(amount, Objects.requireNonNullElseGet(currency, Ui::currency)));
  }

  static String number(@Nullable Object value) {
    return value == null ? NOTHING : words().number((Number) value);
  }

  static String signed(@Nullable Object value) {
    return value == null ? NOTHING : words().signed((Number) value);
  }

  static String percent(@Nullable Object value) {
    return value == null ? NOTHING : words().percent((Number) value);
  }

  /** Takes an instant or a day. */
  static String date(@Nullable Object when) {
    if (when instanceof LocalDate day) {
      return words().date(day);
    }
    return when == null ? NOTHING : words().date((Instant) when);
  }

  static String dateTime(@Nullable Instant when) {
    return when == null ? NOTHING : words().dateTime(when);
  }

  static Instant now() {
    return CDI.current().select(Clock.class).get().instant();
  }

  static String currency() {
    return CDI.current().select(Settings.class).get().currency();
  }

  static String currencySign() {
    return CurrencySigns.narrow(currency());
  }

  static String url(@Nullable Object part) {
    return part == null ? "" : Links.encode(part);
  }

  static String asset(String name) {
    return Assets.link(name);
  }

  /** A fresh Idempotency-Key, for a form to send with every try. */
  static String freshKey() {
    return UUID.randomUUID().toString();
  }

  static List<Language> languages() {
    return List.of(Language.values());
  }

  private static Words words() {
    return CDI.current().select(Visit.class).get().words();
  }
}
