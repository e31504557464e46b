package dev.mizan.pricing.me;

import dev.mizan.web.access.Callers;
import dev.mizan.web.api.Ok;
import io.quarkus.security.Authenticated;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** For a storefront that keeps its sessions in cookies, and chooses their ids itself. */
@Path("/api/v1/me/sessions/{id}")
@Tag(name = "Account")
@Authenticated
@Singleton
public final class SessionResource {

  public record SessionState(boolean ended) {}

  private final EndedSessions sessions;
  private final Callers callers;

  SessionResource(EndedSessions sessions, Callers callers) {
    this.sessions = sessions;
    this.callers = callers;
  }

  @GET
  @Operation(summary = "Tell whether the caller has signed out of a storefront's session")
  public Ok<SessionState> read(@RestPath String id) {
    return Ok.of(new SessionState(sessions.hasEnded(callers.current().sub(), id)));
  }

  @DELETE
  @Operation(summary = "Remember for 31 days that the caller signed out. The token stays valid")
  public Ok<SessionState> end(@RestPath String id) {
    sessions.end(callers.current().sub(), id);
    return Ok.of(new SessionState(true));
  }
}
