package dev.mizan.coupon.personal;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.web.access.Caller;
import dev.mizan.web.access.Callers;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.binding.Binder;
import io.quarkus.security.Authenticated;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/v1/customer/codes")
@Tag(name = "Personal codes")
public final class CustomerCodesResource {
  public record CodesQuery(
      @Schema(description = "Another customer's, for PROMOS_WRITE and INTEGRATION") @Size(max = 255)
          @Nullable String customerId,
      @Nullable String cursor,
      @Min(1) @Max(Listing.MAX_LIMIT) @Default("50") int limit)
      implements Body {}

  private final PersonalCodeList list;
  private final Callers callers;
  private final Binder binder;

  CustomerCodesResource(PersonalCodeList list, Callers callers, Binder binder) {
    this.list = list;
    this.callers = callers;
    this.binder = binder;
  }

  @GET
  @Authenticated
  @Operation(summary = "List my personal codes, newest first")
  @QueryOf(CodesQuery.class)
  @Refuses("403 FORBIDDEN")
  public Listing<PersonalCodeList.PersonalCodeView> mine(UriInfo uri) {
    CodesQuery query = binder.query(uri.getQueryParameters(), CodesQuery.class);
    Caller caller = callers.current();
    if (query.customerId() != null && !caller.roles().contains(Roles.INTEGRATION)) {
      caller.require(Roles.PROMOS_WRITE);
    }
    return list.page(
        Objects.requireNonNullElse(query.customerId(), caller.sub()),
        query.cursor(),
        query.limit());
  }
}
