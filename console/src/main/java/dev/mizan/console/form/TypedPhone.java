package dev.mizan.console.form;

import java.util.regex.Pattern;

/** Reads a phone number of any country. It keeps the grouping, and makes the digits ASCII. */
final class TypedPhone {
  /** The shortest local numbers have 7 digits, and E.164 allows 15 after a prefix such as 00. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "\\(?\\+?(?:[\\s()./\\p{Pd}]*+\\d){7,17}\\)?(?:\\s*(?i:#|x|ext\\.?)\\s*\\d{1,6})?");

  private TypedPhone() {}

  static Reading<String> read(String typed) {
    String plain = TypedText.plain(typed);
    return NUMBER.matcher(plain).matches()
        ? new Reading.Value<>(plain)
        : new Reading.Unreadable<>("form.notPhone");
  }
}
