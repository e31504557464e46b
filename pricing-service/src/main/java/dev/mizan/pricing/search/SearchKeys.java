package dev.mizan.pricing.search;

import dev.mizan.data.admin.Search;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The whole words and the phone number by which an index finds a person. Pure. */
public final class SearchKeys {
  /** A number's end is the same with a country code, with a leading zero and with neither. */
  private static final int PHONE_DIGITS = 7;

  private static final int MOST_WORDS = 20;
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern PHONE = Pattern.compile("[\\d\\s()+.-]+");

  private SearchKeys() {}

  public static List<String> of(
      @Nullable String name, @Nullable String phone, @Nullable String email) {
    return Stream.of(
            Stream.ofNullable(name).flatMap(SearchKeys::words),
            Stream.ofNullable(phone).flatMap(SearchKeys::phone),
            Stream.ofNullable(email).map(SearchKeys::plain))
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  /** The keys that a person must have, all of them, to be found by this text. */
  public static List<String> wantedBy(String text) {
    String plain = plain(text);
    if (plain.contains("@")) {
      return List.of(plain);
    }
    List<String> phone = PHONE.matcher(plain).matches() ? phone(plain).toList() : List.of();
    return phone.isEmpty() ? words(plain).toList() : phone;
  }

  private static Stream<String> words(String text) {
    return BETWEEN_WORDS
        .splitAsStream(plain(text))
        .filter(word -> !word.isEmpty())
        .limit(MOST_WORDS);
  }

  private static Stream<String> phone(String text) {
    String digits = plain(text).replaceAll("\\D", "");
    return digits.length() < PHONE_DIGITS
        ? Stream.empty()
        : Stream.of("tel:" + digits.substring(digits.length() - PHONE_DIGITS));
  }

  private static String plain(String text) {
    return Search.fold(text).strip();
  }
}
