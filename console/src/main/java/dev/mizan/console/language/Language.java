package dev.mizan.console.language;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The languages of the console. */
public enum Language {
  ENGLISH("en", "ltr", "English"),
  ARABIC("ar", "rtl", "العربية"),
  HEBREW("he", "rtl", "עברית");

  private final String code;
  private final String direction;
  private final String ownName;

  Language(String code, String direction, String ownName) {
    this.code = code;
    this.direction = direction;
    this.ownName = ownName;
  }

  public static Optional<Language> ofCode(@Nullable String code) {
    return Arrays.stream(values()).filter(language -> language.code.equals(code)).findFirst();
  }

  public String code() {
    return code;
  }

  public String direction() {
    return direction;
  }

  public String ownName() {
    return ownName;
  }
}
