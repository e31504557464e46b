package dev.mizan.console.form;

import dev.mizan.console.api.Failure;
import dev.mizan.console.language.Words;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was typed into a form, and what is wrong with it. Showing it again loses nothing. A reader
 * gives null for an empty field, and also for a bad one, whose error it records.
 */
public final class Form {
  private final Words words;
  private final Map<String, List<String>> values;
  private final Map<String, String> errors = new LinkedHashMap<>();
  private final Set<String> alerts = new LinkedHashSet<>();

  public Form(Words words, Map<String, List<String>> values) {
    this.words = words;
    this.values = new LinkedHashMap<>(values);
  }

  /** The zone in which its dates and times are meant. */
  public ZoneId zone() {
    return words.zone();
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** Exactly as typed, or empty. */
  public String value(String name) {
    return all(name).stream().findFirst().orElse("");
  }

  public List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  public boolean holds(String name, Object value) {
    return all(name).contains(value.toString());
  }

  public boolean checked(String name) {
    return holds(name, true);
  }

  /** Fills a field in the shape that its control and its reader expect. */
  public Form set(String name, @Nullable Object value) {
    Collection<?> each =
        value instanceof Collection<?> many ? many : Stream.ofNullable(value).toList();
    values.put(name, each.stream().map(this::written).toList());
    return this;
  }

  public @Nullable String text(String name) {
    return value(name).isBlank() ? null : value(name).strip();
  }

  public @Nullable BigDecimal amount(String name, String currency) {
    return read(name, typed -> TypedNumbers.amount(typed, currency, words.hasDecimalComma()));
  }

  public @Nullable BigDecimal percent(String name) {
    return read(name, typed -> TypedNumbers.percent(typed, words.hasDecimalComma()));
  }

  public @Nullable BigDecimal decimal(String name) {
    return read(name, typed -> TypedNumbers.decimal(typed, words.hasDecimalComma()));
  }

  public @Nullable Long whole(String name) {
    return read(name, typed -> TypedNumbers.whole(typed, words.hasDecimalComma()));
  }

  /** The version that the form's page saw. A form without one saw 0, which nothing has. */
  public long version() {
    return Objects.requireNonNullElse(whole("version"), 0L);
  }

  public @Nullable String phone(String name) {
    return read(name, TypedPhone::read);
  }

  public @Nullable LocalDate date(String name) {
    return read(name, TypedDates::date);
  }

  public @Nullable LocalTime time(String name) {
    return read(name, TypedDates::time);
  }

  /** A date and time in the shop's zone. */
  public @Nullable Instant instant(String name) {
    LocalDateTime local = read(name, TypedDates::dateTime);
    return local == null ? null : local.atZone(words.zone()).toInstant();
  }

  public Form require(String... names) {
    Arrays.stream(names)
        .filter(name -> text(name) == null)
        .forEach(name -> reject(name, "form.required"));
    return this;
  }

  /** Puts a message beside a field, unless it has one. */
  public Form reject(String name, String messageKey, Object... arguments) {
    errors.putIfAbsent(name, words.say(messageKey, arguments));
    return this;
  }

  /** Puts a message above the form. */
  public Form alert(String messageKey, Object... arguments) {
    alerts.add(words.say(messageKey, arguments));
    return this;
  }

  /** Puts each of the API's problems beside the field of that name, and the rest above the form. */
  public Form refuse(Failure failure) {
    if (failure.is("IDEMPOTENCY_MISMATCH")) {
      // Its sender is told of the first try, so the next is a new request and gets a new key.
      values.remove("key");
    }
    if (failure.problems().isEmpty()) {
      alerts.add(failure.explain(words));
    }
    for (Failure.Problem problem : failure.problems()) {
      String name = problem.field();
      String field = values.containsKey(name) ? name : name.replaceFirst("\\[\\d+]$", "");
      String message = problem.explain(words);
      if (values.containsKey(field)) {
        errors.putIfAbsent(field, message);
      } else {
        alerts.add(
            words
                .fieldLabel(name)
                .map(label -> words.say("form.problem", label, message))
                .orElse(message));
      }
    }
    return this;
  }

  /** Puts a failure beside the one field that it is about. */
  public Form refuse(String name, Failure failure) {
    if (!failure.problems().isEmpty()) {
      return refuse(failure);
    }
    errors.putIfAbsent(name, failure.explain(words));
    return this;
  }

  public @Nullable String error(String name) {
    return errors.get(name);
  }

  /** The names of the fields that have an error. */
  public Set<String> faulty() {
    return Collections.unmodifiableSet(errors.keySet());
  }

  public int errorCount() {
    return errors.size();
  }

  public List<String> alerts() {
    return List.copyOf(alerts);
  }

  public boolean isValid() {
    return errors.isEmpty() && alerts.isEmpty();
  }

  private <T> @Nullable T read(String name, Function<String, Reading<T>> reader) {
    String typed = text(name);
    Reading<T> reading = typed == null ? null : reader.apply(typed);
    if (reading instanceof Reading.Unreadable<T> unreadable) {
      reject(name, unreadable.messageKey());
    }
    return reading instanceof Reading.Value<T> read ? read.value() : null;
  }

  private String written(Object value) {
    if (value instanceof BigDecimal number) {
      return number
          .stripTrailingZeros()
          .toPlainString()
          .replace('.', words.hasDecimalComma() ? ',' : '.');
    }
    if (value instanceof Instant instant) {
      return LocalDateTime.ofInstant(instant, words.zone())
          .truncatedTo(ChronoUnit.SECONDS)
          .toString();
    }
    return value.toString();
  }
}
