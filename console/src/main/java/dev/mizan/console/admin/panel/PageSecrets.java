package dev.mizan.console.admin.panel;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mizan.console.page.Pages;
import dev.mizan.console.visit.Account;
import dev.mizan.console.visit.Visit;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * Hands a text that must stay out of addresses, such as a card's code, to the page that a form
 * leads to. Back and reload then show that page again without sending the form. The text is in a
 * cookie that goes to that page alone, and counts for the account that was given it.
 */
@Singleton
public record PageSecrets(Visit visit, Pages pages) {
  private static final String COOKIE = "mizan-page";
  private static final Duration LIFETIME = Duration.ofMinutes(10);

  public Response redirect(String path, String secret) {
    visit.cookies().writeFor(path, COOKIE, owner() + encode(secret), LIFETIME);
    return pages.redirect(path);
  }

  /** Null once its time is up. */
  public @Nullable String read() {
    String cookie = visit.cookies().read(COOKIE);
    if (cookie == null || !cookie.startsWith(owner())) {
      return null;
    }
    try {
      return new String(Base64.getUrlDecoder().decode(cookie.substring(owner().length())), UTF_8);
    } catch (IllegalArgumentException damaged) {
      return null;
    }
  }

  private String owner() {
    Account account = visit.account();
    return encode(account == null ? "" : account.id()) + ".";
  }

  private static String encode(String text) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
  }
}
