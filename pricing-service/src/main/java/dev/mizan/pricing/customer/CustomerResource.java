package dev.mizan.pricing.customer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.Search;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.admin.StoredResource;
import dev.mizan.data.admin.Versions;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.BodyOf;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path(CustomerResource.PATH)
@Tag(name = "Customers")
@RolesAllowed({Roles.CUSTOMERS_WRITE, Roles.INTEGRATION})
@Singleton
public final class CustomerResource {
  static final String PATH = "/api/v1/admin/customers";

  public record CustomerQuery(
      @Schema(description = "A part of the id, name, email or phone") @Size(max = 200)
          @Nullable String q,
      @Nullable String cursor,
      @Min(1) @Max(Listing.MAX_LIMIT) @Default("50") int limit,
      @Schema(
              description =
                  "The id, the email, the phone or whole words of the name. Unlike q, it goes by an index")
          @Size(max = 255)
          @Nullable String match)
      implements Body {}

  public record CustomerBulk(
      @Schema(description = "Each as a PUT takes it, with its id")
          @Size(min = 1, max = 1_000)
          @BodyOf(CustomerProfile.class)
          List<JsonNode> customers)
      implements Body {}

  public record CustomersSaved(int count) {}

  private final Profiles profiles;
  private final Admin admin;

  CustomerResource(Profiles profiles, Admin admin) {
    this.profiles = profiles;
    this.admin = admin;
  }

  @GET
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "List the profiles, by id")
  @QueryOf(CustomerQuery.class)
  public Listing<Shown<CustomerProfile, Shown.NoExtras>> list(UriInfo uri) {
    CustomerQuery query = admin.query(uri, CustomerQuery.class);
    return profiles
        .page(new Search(query.q()), query.match(), query.cursor(), query.limit())
        .map(CustomerResource::show);
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read a profile")
  @Refuses("404 NOT_FOUND")
  public RestResponse<Ok<Shown<CustomerProfile, Shown.NoExtras>>> read(@RestPath String id) {
    return show(existing(id, profiles.read(id).orElse(null))).read();
  }

  @PUT
  @Path("/{id}")
  @Operation(summary = "Create or replace the profile of the customer with this sub")
  @BodyOf(CustomerProfile.class)
  @Refuses("409 CONFLICT")
  public RestResponse<Written<Shown<CustomerProfile, Shown.NoExtras>>> put(
      @RestPath String id, @RestHeader("If-Match") @Nullable String ifMatch, RawBody body) {
    Problems problems = new Problems();
    CustomerProfile profile = bind(id, body.json(), problems);
    problems.throwIfAny();
    return write(id, ifMatch, present -> profile);
  }

  @PATCH
  @Path("/{id}")
  @Operation(summary = "Change some fields, with a JSON merge patch")
  @BodyOf(CustomerProfile.class)
  @Refuses({"404 NOT_FOUND", "409 CONFLICT"})
  public RestResponse<Written<Shown<CustomerProfile, Shown.NoExtras>>> patch(
      @RestPath String id, @RestHeader("If-Match") @Nullable String ifMatch, RawBody body) {
    JsonNode patch = body.json();
    return write(
        id,
        ifMatch,
        present ->
            admin.patch(
                existing(id, present).value(), patch, CustomerProfile.class, Shown.NoExtras.class));
  }

  @DELETE
  @Path("/{id}")
  @Operation(summary = "Delete a profile; the customer's orders stay")
  @Refuses("404 NOT_FOUND")
  public Written<StoredResource.Deleted> delete(@RestPath String id) {
    if (!profiles.deleteById(id)) {
      throw ApiError.notFound("customer", id);
    }
    return Written.of(new StoredResource.Deleted(id, true));
  }

  @POST
  @Path("/bulk")
  @Operation(summary = "Create or replace many profiles; one bad profile stops them all")
  public Written<CustomersSaved> bulk(CustomerBulk bulk) {
    Problems all = new Problems();
    Map<String, CustomerProfile> byId = new LinkedHashMap<>();
    for (int i = 0; i < bulk.customers().size(); i++) {
      JsonNode sent = bulk.customers().get(i);
      Problems problems = all.in("customers").at(i);
      String id = Objects.requireNonNullElse(sent.path("id").textValue(), "");
      if (byId.put(id, bind(id, sent, problems)) != null) {
        problems.add("id", ProblemCode.REPEATED_ENTRY.of("is there twice in this call"));
      }
    }
    all.throwIfAny();
    return Written.of(
        new CustomersSaved(
            profiles
                .save(byId.keySet(), (id, present) -> Objects.requireNonNull(byId.get(id)))
                .size()));
  }

  private CustomerProfile bind(String id, JsonNode body, Problems problems) {
    problems.attempt("id", () -> CustomerProfile.checkId(id));
    return admin.bind(body, CustomerProfile.class, Shown.NoExtras.class, problems);
  }

  private RestResponse<Written<Shown<CustomerProfile, Shown.NoExtras>>> write(
      String id,
      @Nullable String ifMatch,
      Function<@Nullable Stored<CustomerProfile>, CustomerProfile> edit) {
    Stored<CustomerProfile> saved =
        profiles
            .save(
                List.of(id),
                (same, present) -> {
                  Versions.check(ifMatch, present == null ? 0 : present.version());
                  return edit.apply(present);
                })
            .get(id);
    return show(existing(id, saved)).written(Response.Status.OK, List.of());
  }

  private static Stored<CustomerProfile> existing(
      String id, @Nullable Stored<CustomerProfile> stored) {
    if (stored == null) {
      throw ApiError.notFound("customer", id);
    }
    return stored;
  }

  private static Shown<CustomerProfile, Shown.NoExtras> show(Stored<CustomerProfile> stored) {
    return new Shown<>(stored, new Shown.NoExtras());
  }
}
