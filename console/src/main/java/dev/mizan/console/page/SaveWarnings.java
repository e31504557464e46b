package dev.mizan.console.page;

import dev.mizan.console.api.Written;
import dev.mizan.console.language.Bidi;
import dev.mizan.console.language.Words;
import dev.mizan.console.visit.Visit;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries the API's warnings over the redirect that follows a save. Templates reach it by name. */
@Named
@Singleton
public record SaveWarnings(Visit visit) {
  private static final String COOKIE = "mizan-warnings";

  /** Browsers drop a cookie of more than 4,096 bytes. */
  private static final int MOST_BYTES = 3_500;

  private static final Pattern ENTRY = Pattern.compile("([A-Z_]+):([\\w-]*)");

  /**
   * @param about in the reader's language; may be empty
   */
  public record Notice(String code, String about) {}

  /** One notice for each code. Where they are too long, the later ones keep their codes alone. */
  public void keep(List<Written.Warning> warnings) {
    StringJoiner cookie = new StringJoiner(".");
    warnings.stream()
        .collect(
            Collectors.groupingBy(Written.Warning::code, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (code, alike) -> {
              String about =
                  Base64.getUrlEncoder()
                      .withoutPadding()
                      .encodeToString(about(alike).getBytes(StandardCharsets.UTF_8));
              cookie.add(code + ":" + (cookie.length() + about.length() > MOST_BYTES ? "" : about));
            });
    if (!warnings.isEmpty()) {
      visit.cookies().write(COOKIE, cookie.toString());
    }
  }

  /** For a write that was refused because its page was out of date. */
  public void changedMeanwhile() {
    keep(List.of(new Written.Warning("CHANGED_MEANWHILE", "", null)));
  }

  public List<Notice> take() {
    String cookie = visit.cookies().read(COOKIE);
    if (cookie == null) {
      return List.of();
    }
    visit.cookies().remove(COOKIE);
    return ENTRY
        .matcher(cookie)
        .results()
        .filter(entry -> entry.group(2).length() % 4 != 1)
        .map(
            entry ->
                new Notice(
                    entry.group(1),
                    new String(
                        Base64.getUrlDecoder().decode(entry.group(2)), StandardCharsets.UTF_8)))
        .toList();
  }

  private String about(List<Written.Warning> alike) {
    Words words = visit.words();
    return words.allOf(
        alike.stream()
            .flatMap(
                warning ->
                    warning.code().equals("FIELD_IGNORED")
                        ? words.fieldLabel(warning.field()).stream()
                        : Stream.ofNullable(warning.names()).flatMap(List::stream))
            .distinct()
            .map(Bidi::isolate)
            .toList());
  }
}
