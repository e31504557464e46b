package dev.mizan.coupon.definition;

import dev.mizan.data.admin.Search;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.form.PartOf;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.binding.Binder;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** For those who choose a coupon as a prize, and may not read its terms or its customers. */
@Singleton
@Path("/api/v1/admin/coupons/names")
@Tag(name = "Coupons")
public final class CouponNameResource {
  public record CouponNameQuery(
      @Schema(
              description =
                  "A part of the name or the code, the id, or the id of what it is a part of")
          @Size(max = 200)
          @Nullable String q,
      @Min(1) @Max(Listing.MAX_LIMIT) @Default("50") int limit)
      implements Body {}

  public record CouponName(
      String id,
      CouponCode code,
      @Nullable String name,
      boolean issuedOnly,
      @Schema(description = PartOf.DESCRIPTION) @Nullable PartOf partOf) {
    static CouponName of(Stored<Coupon> stored) {
      Coupon coupon = stored.value();
      return new CouponName(
          stored.id(), coupon.code(), coupon.name(), coupon.issuedOnly(), coupon.partOf());
    }
  }

  private final Registry registry;
  private final Coupons coupons;
  private final Binder binder;

  CouponNameResource(Registry registry, Coupons coupons, Binder binder) {
    this.registry = registry;
    this.coupons = coupons;
    this.binder = binder;
  }

  @GET
  @RolesAllowed({Roles.PROMOS_WRITE, Roles.LOYALTY_WRITE})
  @Operation(summary = "Find coupons by name, newest first. Those for named customers are left out")
  @QueryOf(CouponNameQuery.class)
  public Ok<List<CouponName>> find(UriInfo uri) {
    CouponNameQuery query = binder.query(uri.getQueryParameters(), CouponNameQuery.class);
    Search search = new Search(query.q());
    registry.catchUp();
    return Ok.of(
        coupons.definitions().snapshot().values().stream()
            .filter(stored -> isFound(stored, query.q(), search))
            .sorted(Comparator.comparing(Stored<Coupon>::createdAt).reversed())
            .limit(query.limit())
            .map(CouponName::of)
            .toList());
  }

  /** A whole finds all its parts, so that none is left behind when it changes. */
  private static boolean isFound(Stored<Coupon> stored, @Nullable String text, Search search) {
    Coupon coupon = stored.value();
    PartOf whole = coupon.partOf();
    if (whole != null && whole.id().equals(text)) {
      return true;
    }
    return coupon.customerIds().isEmpty()
        && (stored.id().equals(text)
            || search.finds(Stream.of(coupon.name(), coupon.code().value())));
  }
}
