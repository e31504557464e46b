package dev.mizan.pricing.erasure;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.pricing.customer.CustomerProfile;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.BodyOf;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import dev.mizan.web.binding.Binder;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/admin/customers")
@Tag(name = "Customers")
@RolesAllowed({Roles.CUSTOMERS_WRITE, Roles.INTEGRATION})
@Singleton
public final class ErasureResource {
  public record ErasureRequest(
      @Schema(description = "Write off what is left of their store credit and gift cards")
          @Default("false")
          boolean forfeit)
      implements Body {}

  public record Erased(String id, boolean erased) {}

  private final Erasures erasures;
  private final Binder binder;

  ErasureResource(Erasures erasures, Binder binder) {
    this.binder = binder;
    this.erasures = erasures;
  }

  @POST
  @Path("/{id}/erase")
  @Operation(
      summary =
          "Erase a customer from every service, and keep their orders and ledgers under an alias")
  @BodyOf(ErasureRequest.class)
  @Refuses("409 BALANCE_REMAINS")
  public Written<Erased> erase(@RestPath String id, RawBody body) {
    ErasureRequest request = binder.bind(body.json(), ErasureRequest.class);
    Problems problems = new Problems();
    problems.attempt("id", () -> CustomerProfile.checkId(id));
    problems.throwIfAny();
    erasures.erase(id, request.forfeit());
    return Written.of(new Erased(id, true));
  }
}
