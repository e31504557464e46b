package dev.mizan.console.access;

import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Failure;
import dev.mizan.console.visit.Account;
import dev.mizan.console.visit.Cookies;
import dev.mizan.console.visit.Visit;
import io.quarkus.oidc.OidcSession;
import io.quarkus.oidc.SecurityEvent;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.Logger;

/**
 * Makes a sign-out final. A copy of the cookies still holds good tokens, so the API remembers the
 * sessions that have ended, and every replica asks it before it serves one.
 */
@ApplicationScoped
public class Sessions {
  private static final Logger LOG = Logger.getLogger(Sessions.class);
  private static final String COOKIE = "mizan-session";
  private static final String CAME_WITH_TOKENS = Sessions.class.getName();

  /** These show nothing of an account, and must work while the API is down. */
  private static final Pattern UNCHECKED =
      Pattern.compile("/console/(assets/[^/]+|sign-out)|/shop/picture");

  record State(boolean ended) {}

  private final Api api;
  private final Visit visit;
  private final OidcSession oidc;
  private final Clock clock;
  private final SessionTicket tickets;

  Sessions(
      Api api,
      Visit visit,
      OidcSession oidc,
      Clock clock,
      @ConfigProperty(name = "quarkus.oidc.token-state-manager.encryption-secret") String secret) {
    this.api = api;
    this.visit = visit;
    this.oidc = oidc;
    this.clock = clock;
    this.tickets = new SessionTicket(secret);
  }

  /** Noted early, since the request's cookies later include those of the response. */
  static void noteTokens(@Observes Filters filters) {
    filters.register(
        exchange -> exchange.put(CAME_WITH_TOKENS, LapsedSessions.hasSession(exchange)).next(),
        LapsedSessions.BEFORE_AUTHENTICATION);
  }

  /** A refresh is reported as a login too, and must not give old cookies a new session. */
  void begin(@Observes SecurityEvent event) {
    if (event.getEventType() != SecurityEvent.Type.OIDC_LOGIN) {
      return;
    }
    SecurityIdentity identity = event.getSecurityIdentity();
    RoutingContext exchange = identity.getAttribute(RoutingContext.class.getName());
    if (!exchange.get(CAME_WITH_TOKENS, true)) {
      String accountId = identity.getPrincipal(JsonWebToken.class).getSubject();
      new Cookies(exchange).write(COOKIE, tickets.issue(accountId, clock.instant()));
    }
  }

  /**
   * A request of a session that has ended goes on as a guest's.
   *
   * @return the failure, where the API could not tell
   */
  Optional<Failure> dropEnded(RoutingContext exchange) {
    if (!visit.isSignedIn() || UNCHECKED.matcher(visit.path()).matches()) {
      return Optional.empty();
    }
    Answer<State> state =
        sessionId()
            .map(id -> api.get("/me/sessions/{}", id).as(State.class))
            .orElse(new Answer.Ok<>(new State(true)));
    if (state.fold(State::ended, failure -> false)) {
      forget();
      exchange.clearUser();
    }
    // A token that the API refuses opens nothing, and the page that needs it says so.
    return state.refusal().filter(failure -> failure.status() != 401);
  }

  /** This browser is signed out even where the API cannot be told. */
  void end() {
    sessionId()
        .flatMap(id -> api.delete("/me/sessions/{}", id).as(State.class).refusal())
        .ifPresent(failure -> LOG.warnf("A sign-out was not recorded: %s", failure.code()));
    forget();
  }

  private Optional<String> sessionId() {
    Account account = visit.account();
    return account == null
        ? Optional.empty()
        : tickets.sessionId(visit.cookies().read(COOKIE), account.id(), clock.instant());
  }

  private void forget() {
    oidc.logout().await().indefinitely();
    visit.cookies().remove(COOKIE);
  }
}
