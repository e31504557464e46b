package dev.mizan.web.api;

import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Holds every request's query to its route's {@link QueryParameters}, before the route runs. */
public record QueryGate() {
  @ServerRequestFilter
  public void admit(ResourceInfo route, UriInfo uri) {
    if (!uri.getQueryParameters().isEmpty()) {
      new QueryParameters(route.getResourceMethod())
          .check(uri.getQueryParameters(), uri.getPathParameters());
    }
  }
}
