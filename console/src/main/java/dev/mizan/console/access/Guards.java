package dev.mizan.console.access;

import dev.mizan.console.api.Failure;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.ErrorPages;
import dev.mizan.console.page.Pages;
import dev.mizan.console.visit.Account;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.AuthenticationCompletionException;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;

/** What a request must pass before its route runs. */
@Singleton
public record Guards(Visit visit, Forms forms, Pages pages, ErrorPages errors, Sessions sessions) {

  private static final String SESSION_UNCHECKED = "mizan-session-unchecked";

  @CheckedTemplate(basePath = "page")
  static class Templates {
    static native TemplateInstance kept(Form form);
  }

  /** A code that expired or was used already, as after the Back button, would give a blank page. */
  @ServerExceptionMapper(value = AuthenticationCompletionException.class, priority = 1)
  Response unfinishedSignIn() {
    return Response.status(303).header("Location", "/console/not-signed-in").build();
  }

  /** Quarkus answers a bare 401 when it cannot reach the issuer to begin a sign-in. */
  @ServerResponseFilter
  void explainMissingIssuer(ContainerResponseContext response) {
    if (response.getStatus() == 401 && visit.path().equals("/console/sign-in")) {
      Response page = errors.show(Failure.of(503, "SERVICE_UNAVAILABLE"));
      response.setStatus(page.getStatus());
      response.getHeaders().putAll(page.getHeaders());
      response.setEntity(page.getEntity());
    }
  }

  /** It reads no form, and so runs before every guard that does. */
  @ServerRequestFilter
  void dropEndedSession(RoutingContext exchange) {
    sessions.dropEnded(exchange).ifPresent(outage -> exchange.put(SESSION_UNCHECKED, outage));
  }

  /** After the form is read, so that the error page can offer to send it again. */
  @WithFormRead
  @ServerRequestFilter
  Optional<Response> refuseUncheckedSession(RoutingContext exchange) {
    return Optional.ofNullable(exchange.<Failure>get(SESSION_UNCHECKED)).map(errors::show);
  }

  /** A form that comes after its sign-in has ended is handed back, to be sent again. */
  @SignedIn
  @WithFormRead
  @ServerRequestFilter
  Optional<Response> requireAccount() {
    if (visit.isSignedIn()) {
      return Optional.empty();
    } else if (visit.isPartial()) {
      return Optional.of(errors.show(Failure.of(401, "UNAUTHORIZED")));
    }
    return Optional.of(
        visit.isRead()
            ? pages.redirect(SessionResource.signInLink(visit))
            : pages.html(401, Templates.kept(forms.posted())).build());
  }

  @StaffOnly
  @WithFormRead
  @ServerRequestFilter
  Optional<Response> requireStaff() {
    Account account = visit.account();
    return account == null || account.isStaff()
        ? requireAccount()
        : Optional.of(errors.show(Failure.of(403, "FORBIDDEN")));
  }

  /**
   * Every write must carry the token of its cookie. A sibling domain could plant that cookie, so
   * the browser's own word on where the request came from counts too.
   */
  @WithFormRead
  @ServerRequestFilter
  Optional<Response> refuseForgery() {
    if (visit.isRead()) {
      return Optional.empty();
    }
    String site = visit.header("Sec-Fetch-Site");
    String sent =
        Objects.requireNonNullElse(visit.header("X-CSRF-Token"), forms.posted().value("csrf"));
    boolean genuine =
        (site == null || site.equals("same-origin"))
            && MessageDigest.isEqual(
                sent.getBytes(StandardCharsets.UTF_8),
                visit.csrfToken().getBytes(StandardCharsets.UTF_8));
    return genuine ? Optional.empty() : Optional.of(errors.show(Failure.of(403, "FORGED_REQUEST")));
  }
}
