package dev.mizan.console.language;

import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Locale;
import java.util.Locale.LanguageRange;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A reader's language, and the regional form of it in which numbers and dates are written. */
public record Preference(Language language, ULocale locale) {

  /** The language chosen with the switch wins over the browser's, which still gives the region. */
  public static Preference of(@Nullable String chosen, @Nullable String acceptLanguage) {
    List<Locale> accepted = accepted(acceptLanguage);
    Language language =
        Stream.concat(Stream.ofNullable(chosen), accepted.stream().map(Locale::getLanguage))
            .flatMap(code -> Language.ofCode(code).stream())
            .findFirst()
            .orElse(Language.ENGLISH);
    String region =
        accepted.stream()
            .filter(locale -> locale.getLanguage().equals(language.code()))
            .map(Locale::getCountry)
            .findFirst()
            .orElse("");
    return new Preference(language, new ULocale(language.code(), region));
  }

  private static List<Locale> accepted(@Nullable String header) {
    if (header == null || header.isBlank()) {
      return List.of();
    }
    try {
      return LanguageRange.parse(header).stream()
          .filter(range -> range.getWeight() > 0)
          .map(range -> Locale.forLanguageTag(range.getRange()))
          .toList();
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return List.of();
    }
  }
}
