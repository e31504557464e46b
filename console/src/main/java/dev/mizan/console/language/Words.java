package dev.mizan.console.language;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberFormatter.SignDisplay;
import com.ibm.icu.number.NumberFormatter.UnitWidth;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.TimeZone;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes messages, amounts and dates for one reader. Results are plain text, not yet escaped. */
public final class Words {
  private static final int MOST_DECIMALS = 6;

  private final Preference preference;
  private final ZoneId zone;
  private final LocalizedNumberFormatter numbers;

  public Words(Preference preference, ZoneId zone) {
    this.preference = preference;
    this.zone = zone;
    this.numbers = NumberFormatter.withLocale(preference.locale());
  }

  public Language language() {
    return preference.language();
  }

  /** The language with its region, as a tag for {@code Intl} in scripts. */
  public String localeTag() {
    return preference.locale().toLanguageTag();
  }

  public ZoneId zone() {
    return zone;
  }

  public boolean knows(String key) {
    return Messages.find(key, language()).isPresent();
  }

  /**
   * Fills in an ICU pattern. Numbers choose plural forms, and anything else is bidi-isolated. The
   * items of a list are isolated one by one, so that it runs in the sentence's direction.
   */
  public String say(String key, @Nullable Object... arguments) {
    String pattern =
        Messages.find(key, language())
            .orElseThrow(() -> new IllegalArgumentException("No message has the key " + key));
    Object[] filled = Arrays.stream(arguments).map(this::argument).toArray();
    return new MessageFormat(pattern, preference.locale()).format(filled);
  }

  /** The message {@code prefix.code}, or the code marked as a gap if it has none. */
  public String name(String prefix, Object code) {
    String key = prefix + "." + code;
    return knows(key) ? say(key) : gap(code.toString());
  }

  /** What forms call the field at this path of a request, if they have it. */
  public Optional<String> fieldLabel(String path) {
    String key = "fields." + path.replaceAll(".*\\.|\\[\\d+]", "");
    return knows(key) ? Optional.of(say(key)) : Optional.empty();
  }

  /** Of a title in three languages, the reader's, or else the first that there is. */
  public String pick(@Nullable String english, @Nullable String hebrew, @Nullable String arabic) {
    String own =
        switch (language()) {
          case ENGLISH -> english;
          case HEBREW -> hebrew;
          case ARABIC -> arabic;
        };
    return Stream.of(own, english, hebrew, arabic)
        .filter(title -> title != null && !title.isBlank())
        .findFirst()
        .orElse("");
  }

  /** Never rounds: a point may be worth a fraction of the minor unit. */
  public String money(BigDecimal amount, String currency) {
    Currency unit = Currency.getInstance(currency);
    int usual = unit.getDefaultFractionDigits();
    return numbers
        .unit(unit)
        .unitWidth(UnitWidth.SHORT)
        .precision(Precision.minMaxFraction(usual, MOST_DECIMALS))
        .format(amount)
        .toString();
  }

  public String number(Number value) {
    return numbers.format(value).toString();
  }

  /** With a plus sign where it is above zero. */
  public String signed(Number value) {
    return numbers.sign(SignDisplay.EXCEPT_ZERO).format(value).toString();
  }

  /** Writes 15 as 15%. */
  public String percent(Number value) {
    return numbers.unit(MeasureUnit.PERCENT).format(value).toString();
  }

  /** Whether a comma marks the decimals, and so a point the thousands. */
  public boolean hasDecimalComma() {
    return DecimalFormatSymbols.getInstance(preference.locale()).getDecimalSeparator() == ',';
  }

  public String anyOf(List<String> items) {
    return list(items, ListFormatter.Type.OR);
  }

  public String allOf(List<String> items) {
    return list(items, ListFormatter.Type.AND);
  }

  public String month(LocalDate day) {
    return moment("yMMMM", day.atStartOfDay(zone).toInstant());
  }

  public String weekday(LocalDate day) {
    return moment("cccc", day.atStartOfDay(zone).toInstant());
  }

  /** In one or two letters, for the head of a calendar. */
  public String weekdayInBrief(LocalDate day) {
    Instant start = day.atStartOfDay(zone).toInstant();
    String brief = moment("cccccc", start);
    return brief.length() <= 2 ? brief : moment("ccccc", start);
  }

  public String date(LocalDate day) {
    return date(day.atStartOfDay(zone).toInstant());
  }

  public String date(Instant instant) {
    return moment("yMMMd", instant);
  }

  public String dateTime(Instant instant) {
    return moment("yMMMdjm", instant);
  }

  private String list(List<String> items, ListFormatter.Type type) {
    return ListFormatter.getInstance(preference.locale(), type, ListFormatter.Width.WIDE)
        .format(items);
  }

  private String moment(String skeleton, Instant instant) {
    GregorianCalendar calendar =
        new GregorianCalendar(TimeZone.getTimeZone(zone.getId()), preference.locale());
    calendar.setTimeInMillis(instant.toEpochMilli());
    return DateFormat.getInstanceForSkeleton(calendar, skeleton, preference.locale())
        .format(calendar);
  }

  private Object argument(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream()
          .map(item -> Bidi.isolate(item.toString()))
          .collect(Collectors.joining(say("admin.comma") + " "));
    }
    return value instanceof Number
        ? value
        : Bidi.isolate(value == null ? gap("?") : value.toString());
  }

  /** The rest of the page stays usable, and nobody takes the gap for a word. */
  private static String gap(String missing) {
    return "⟦" + missing + "⟧";
  }
}
