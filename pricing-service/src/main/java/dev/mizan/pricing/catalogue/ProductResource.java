package dev.mizan.pricing.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.AdminRole;
import dev.mizan.data.admin.NamedResource;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.BodyOf;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import dev.mizan.web.binding.Binder;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/products")
@Tag(name = "Catalogue")
@Singleton
@AdminRole(Roles.CATALOG_WRITE)
public final class ProductResource extends NamedResource<Product> {
  private static final int MAX_BULK = 1_000;

  public record Bulk(
      @Schema(description = "Each as a PUT takes it, with its id")
          @Size(min = 1, max = MAX_BULK)
          @BodyOf(Product.class)
          List<JsonNode> products)
      implements Body {}

  public record Saved(int count) {}

  private record Identified(@ShopId String id) implements Body.Storefront {}

  private final Binder binder;

  ProductResource(Admin admin, Catalogue catalogue, Binder binder) {
    super(admin, catalogue.products());
    this.binder = binder;
  }

  @POST
  @Path("/bulk")
  @RolesAllowed(Roles.CATALOG_WRITE)
  @Operation(summary = "Create or replace many products; one bad product stops them all")
  @Refuses("409 CONFLICT")
  public Written<Saved> bulk(Bulk bulk) {
    Problems all = new Problems();
    Map<String, Product> byId = new LinkedHashMap<>();
    for (int i = 0; i < bulk.products().size(); i++) {
      JsonNode sent = bulk.products().get(i);
      Problems problems = all.in("products").at(i);
      String id = binder.bind(sent, Identified.class, problems).id();
      if (byId.put(id, admin.bind(sent, Product.class, Shown.NoExtras.class, problems)) != null) {
        problems.add("id", ProblemCode.REPEATED_ENTRY.of("is there twice in this call"));
      }
    }
    all.throwIfAny();
    return Written.of(new Saved(definitions.saveAll(byId, authorise()).size()));
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<Product> stored) {
    return stored.value().searchable(stored.id());
  }

  @Override
  protected boolean isActive(Product product) {
    return product.isActive();
  }
}
