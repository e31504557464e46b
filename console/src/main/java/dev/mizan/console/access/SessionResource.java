package dev.mizan.console.access;

import dev.mizan.console.api.Failure;
import dev.mizan.console.page.ErrorPages;
import dev.mizan.console.page.Pages;
import dev.mizan.console.visit.Account;
import dev.mizan.console.visit.Links;
import dev.mizan.console.visit.Visit;
import io.quarkus.oidc.OidcConfigurationMetadata;
import io.quarkus.oidc.OidcSession;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriBuilder;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Signing in and out. Quarkus runs the code flow for the routes that are {@link Authenticated}. */
@Path("/console")
public class SessionResource {
  private final Visit visit;
  private final Pages pages;
  private final ErrorPages errors;
  private final OidcSession session;
  private final Sessions sessions;
  private final OidcConfigurationMetadata issuer;
  private final String clientId;

  SessionResource(
      Visit visit,
      Pages pages,
      ErrorPages errors,
      OidcSession session,
      Sessions sessions,
      OidcConfigurationMetadata issuer,
      @ConfigProperty(name = "quarkus.oidc.client-id") String clientId) {
    this.visit = visit;
    this.pages = pages;
    this.errors = errors;
    this.session = session;
    this.sessions = sessions;
    this.issuer = issuer;
    this.clientId = clientId;
  }

  static String signInLink(Visit visit) {
    return "/console/sign-in?ui_locales=%s&next=%s"
        .formatted(visit.words().language().code(), Links.encode(visit.here()));
  }

  @GET
  @Path("/sign-in")
  @Authenticated
  public Response signIn(@RestQuery @Nullable String next) {
    return pages.redirect(Links.localOr(next, "/"));
  }

  /** The redirect URI. A finished flow goes on to {@link #signIn}; only a revisit lands here. */
  @GET
  @Path("/signed-in")
  public Response signedIn() {
    return pages.redirect("/");
  }

  @GET
  @Path("/not-signed-in")
  public Response notSignedIn() {
    return visit.isSignedIn() ? pages.redirect("/") : errors.show(Failure.of(401, "UNAUTHORIZED"));
  }

  /** Ends the issuer's session too, or the next sign-in would silently be the same account. */
  @POST
  @Path("/sign-out")
  public Response signOut(UriInfo address) {
    if (!visit.isSignedIn()) {
      return pages.redirect("/");
    }
    String idToken = session.getIdToken().getRawToken();
    String endSession = issuer.getEndSessionUri();
    sessions.end();
    visit.cookies().remove(Account.CODES_COOKIE);
    if (endSession == null) {
      return pages.redirect("/");
    }
    URI home = address.getBaseUri().resolve("/");
    return pages.redirect(
        UriBuilder.fromUri(endSession)
            .queryParam("id_token_hint", idToken)
            .queryParam("client_id", clientId)
            .queryParam("post_logout_redirect_uri", home)
            // Cognito's name for the same. Other issuers pass over it.
            .queryParam("logout_uri", home)
            .build()
            .toString());
  }
}
