package dev.mizan.console.visit;

import dev.mizan.console.language.Preference;
import dev.mizan.console.language.Words;
import dev.mizan.console.settings.Settings;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.MDC;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** The request in hand: who asks, from where, and in what language. */
@Named
@RequestScoped
public class Visit {
  public static final String LANGUAGE_COOKIE = "mizan-language";
  public static final String REQUEST_ID_HEADER = "X-Request-Id";
  private static final String CSRF_COOKIE = "mizan-csrf";
  private static final Pattern HARMLESS = Pattern.compile("[\\w.:-]{1,100}");

  private final RoutingContext exchange;
  private final HttpServerRequest request;
  private final Cookies cookies;
  private final Words words;
  private final String requestId;
  private @Nullable String csrfToken;

  Visit(RoutingContext exchange, Settings settings) {
    this.exchange = exchange;
    request = exchange.request();
    cookies = new Cookies(exchange);
    words =
        new Words(
            Preference.of(cookies.read(LANGUAGE_COOKIE), request.getHeader("Accept-Language")),
            settings.timeZone());
    requestId = harmlessOrRandom(request.getHeader(REQUEST_ID_HEADER));
    MDC.put("requestId", requestId);
  }

  public Words words() {
    return words;
  }

  public Cookies cookies() {
    return cookies;
  }

  public String requestId() {
    return requestId;
  }

  /**
   * The whole chain that a trusted proxy gave, or else the peer. The API throttles guessed codes by
   * it, and counts from its right end, since its left is the visitor's own say.
   */
  public String forwardedFor() {
    String address = request.remoteAddress().host();
    boolean proxied = !address.equals(request.connection().remoteAddress().host());
    return proxied ? String.join(",", request.headers().getAll("X-Forwarded-For")) : address;
  }

  public @Nullable String header(String name) {
    return request.getHeader(name);
  }

  /** Whether htmx asks, and so expects a part of a page. */
  public boolean isPartial() {
    return header("HX-Request") != null;
  }

  public boolean isRead() {
    return Set.of("GET", "HEAD").contains(request.method().name());
  }

  public String path() {
    return request.path();
  }

  /** The page to come back to after signing in or switching the language. */
  public String here() {
    if (isRead() && !isPartial()) {
      return Links.localOr(request.uri(), "/");
    }
    String referrer = Objects.requireNonNullElse(header("Referer"), "");
    return Links.localOr(referrer.replaceFirst("^https?://[^/]*", ""), "/");
  }

  /**
   * The page whose form this request sent. The answer takes that address in the browser's history,
   * so that Back and reload read a page and never send the form.
   */
  public @Nullable String formPage() {
    return !isRead() && !isPartial() ? here() : null;
  }

  /**
   * The key that the form in hand was given when its page opened, which is the same in every try.
   */
  public @Nullable String formKey() {
    FormData body = isRead() ? null : CurrentRequestManager.get().getFormData();
    FormValue key = body == null ? null : body.getFirst("key");
    return key == null || key.isFileItem() || key.getValue().isBlank() ? null : key.getValue();
  }

  /** The value that a form must send back. A cookie holds its twin. */
  public String csrfToken() {
    if (csrfToken == null) {
      String held = cookies.read(CSRF_COOKIE);
      csrfToken = harmlessOrRandom(held);
      if (!csrfToken.equals(held)) {
        cookies.write(CSRF_COOKIE, csrfToken);
      }
    }
    return csrfToken;
  }

  public boolean isSignedIn() {
    return identity().isPresent();
  }

  public @Nullable Account account() {
    return identity().map(Visit::accountOf).orElse(null);
  }

  public boolean hasRole(String role) {
    return identity().filter(identity -> identity.getRoles().contains(role)).isPresent();
  }

  public Optional<String> accessToken() {
    return identity()
        .map(identity -> identity.getCredential(AccessTokenCredential.class).getToken());
  }

  private Optional<SecurityIdentity> identity() {
    return exchange.user() instanceof QuarkusHttpUser user
        ? Optional.of(user.getSecurityIdentity()).filter(identity -> !identity.isAnonymous())
        : Optional.empty();
  }

  private static Account accountOf(SecurityIdentity identity) {
    JsonWebToken token = identity.getPrincipal(JsonWebToken.class);
    String name =
        Stream.of("name", "preferred_username")
            .flatMap(claim -> token.claim(claim).stream())
            .map(Object::toString)
            .findFirst()
            .orElse(token.getSubject());
    return new Account(token.getSubject(), name, identity.getRoles());
  }

  private static String harmlessOrRandom(@Nullable String sent) {
    return sent != null && HARMLESS.matcher(sent).matches() ? sent : UUID.randomUUID().toString();
  }
}
