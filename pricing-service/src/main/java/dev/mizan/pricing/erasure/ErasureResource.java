package dev.mizan.pricing.erasure;

import dev.mizan.engine.input.Problems;
import dev.mizan.pricing.customer.CustomerProfile;
import dev.mizan.pricing.order.routes.OrderReference;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.BodyOf;
import dev.mizan.web.api.NoFields;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Written;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/admin/customers")
@Tag(name = "Customers")
@RolesAllowed({Roles.CUSTOMERS_WRITE, Roles.INTEGRATION})
@Singleton
public final class ErasureResource {
  public record Erased(String id, boolean erased) {}

  private final Erasures erasures;

  ErasureResource(Erasures erasures) {
    this.erasures = erasures;
  }

  @POST
  @Path("/{id}/erase")
  @Operation(
      summary =
          "Erase a customer from every service, and keep their orders and ledgers under an alias")
  @BodyOf(NoFields.class)
  public Written<Erased> erase(@RestPath String id, RawBody body, UriInfo uri) {
    NoFields.require(body);
    OrderReference.refuseQuery(uri);
    Problems problems = new Problems();
    problems.attempt("id", () -> CustomerProfile.checkId(id));
    problems.throwIfAny();
    erasures.erase(id);
    return Written.of(new Erased(id, true));
  }
}
