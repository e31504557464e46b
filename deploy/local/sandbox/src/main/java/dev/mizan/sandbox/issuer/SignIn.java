package dev.mizan.sandbox.issuer;

import dev.mizan.sandbox.http.Replies;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The browser's part of the code flow. A login_hint names the account, and skips the page. */
final class SignIn {
  private static final Duration CODE_LIFETIME = Duration.ofMinutes(2);
  private static final Pattern ON_LOOPBACK =
      Pattern.compile("https?://(localhost|127\\.0\\.0\\.1)(:\\d+)?(/[\\p{Graph}&&[^#]]*)?");

  private final Map<String, Code> codes = new ConcurrentHashMap<>();

  /** What a code stands for, with the parameters of the request for it. */
  record Code(Account account, Map<String, String> asked, Instant expiry) {
    boolean hasExpired() {
      return expiry.isBefore(Instant.now());
    }
  }

  void authorize(HttpServerRequest request, Map<String, String> asked) {
    String back = asked.getOrDefault("redirect_uri", "");
    Optional<Account> account =
        Optional.ofNullable(asked.get("login_hint"))
            .filter(sub -> !sub.isBlank())
            .map(Account::named);
    if (!ON_LOOPBACK.matcher(back).matches()) {
      Replies.invalid(request, "redirect_uri", "must be an address on localhost");
    } else if (account.isEmpty()) {
      SignInPage page =
          SignInPage.in(asked.getOrDefault("ui_locales", request.getHeader("Accept-Language")));
      Replies.send(request, "text/html", Buffer.buffer(page.html(asked)));
    } else {
      codes.values().removeIf(Code::hasExpired);
      String code = UUID.randomUUID().toString();
      codes.put(code, new Code(account.get(), asked, Instant.now().plus(CODE_LIFETIME)));
      Replies.redirect(request, with(with(back, "code", code), "state", asked.get("state")));
    }
  }

  /** A code is good once, for the client, the address and the PKCE secret that asked for it. */
  Optional<Code> redeem(String client, Map<String, String> form) {
    String challenge = Tokens.digest(form.getOrDefault("code_verifier", ""));
    return Optional.ofNullable(codes.remove(form.getOrDefault("code", "")))
        .filter(code -> !code.hasExpired() && client.equals(code.asked().get("client_id")))
        .filter(code -> Objects.equals(code.asked().get("redirect_uri"), form.get("redirect_uri")))
        .filter(code -> code.asked().getOrDefault("code_challenge", challenge).equals(challenge));
  }

  /** The issuer keeps no session, so there is only the way back. */
  static void signOut(HttpServerRequest request, Map<String, String> asked) {
    String back = asked.getOrDefault("post_logout_redirect_uri", "");
    Replies.redirect(
        request,
        ON_LOOPBACK.matcher(back).matches() ? with(back, "state", asked.get("state")) : "/");
  }

  private static String with(String url, String name, @Nullable String value) {
    return value == null
        ? url
        : url
            + (url.contains("?") ? "&" : "?")
            + name
            + "="
            + URLEncoder.encode(value, StandardCharsets.UTF_8);
  }
}
