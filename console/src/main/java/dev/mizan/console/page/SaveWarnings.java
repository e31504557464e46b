package dev.mizan.console.page;

import dev.mizan.console.api.Written;
import dev.mizan.console.visit.Visit;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Carries the API's warnings over the redirect that follows a save. Templates reach it by name. */
@Named
@Singleton
public record SaveWarnings(Visit visit) {
  private static final String COOKIE = "mizan-warnings";

  /** Browsers drop a cookie of more than 4,096 bytes. */
  private static final int MOST_BYTES = 3_500;

  private static final Pattern ENTRY = Pattern.compile("([A-Z_]+):([\\w-]*)");

  /** Where the messages are too long, the later ones keep their codes alone. */
  public void keep(List<Written.Warning> warnings) {
    StringJoiner cookie = new StringJoiner(".");
    for (Written.Warning warning : warnings.stream().distinct().limit(12).toList()) {
      String message =
          Base64.getUrlEncoder()
              .withoutPadding()
              .encodeToString(warning.message().getBytes(StandardCharsets.UTF_8));
      cookie.add(
          warning.code() + ":" + (cookie.length() + message.length() > MOST_BYTES ? "" : message));
    }
    if (!warnings.isEmpty()) {
      visit.cookies().write(COOKIE, cookie.toString());
    }
  }

  /** For a write that was refused because its page was out of date. */
  public void changedMeanwhile() {
    keep(List.of(new Written.Warning("CHANGED_MEANWHILE", "")));
  }

  public List<Written.Warning> take() {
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
                new Written.Warning(
                    entry.group(1),
                    new String(
                        Base64.getUrlDecoder().decode(entry.group(2)), StandardCharsets.UTF_8)))
        .toList();
  }
}
