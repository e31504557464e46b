package dev.mizan.coupon.definition;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.AdminQuery;
import dev.mizan.data.admin.PromotionResource;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.admin.Versions;
import dev.mizan.data.admin.WriteWarnings;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.usage.LimitUse;
import dev.mizan.holds.usage.Spending;
import dev.mizan.holds.usage.Uses;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.CsvFile;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.RawBody;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/v1/admin/coupons")
@Tag(name = "Coupons")
public class CouponResource extends PromotionResource<Coupon, CouponResource.CouponUsage> {

  public record CouponUsage(
      long usedCount,
      long reservedCount,
      BigDecimal spent,
      BigDecimal reserved,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<LimitUse> limitUsage) {}

  public record OwnCodes(@Size(max = 1_000) List<CouponCode> codes) implements Body {}

  public record CodeOwners(
      List<Shown<Coupon, CouponUsage>> coupons,
      @Schema(description = "Those that a coupon has given up") List<FreedCode> freed) {}

  public record FreedCode(
      CouponCode code,
      @Schema(description = "It unlocks nothing that was made before this") Instant at) {}

  private final Coupons coupons;
  private final Holds holds;
  private final Shop shop;
  private final Clock clock;

  CouponResource(
      Admin admin,
      WriteWarnings writeWarnings,
      Coupons coupons,
      Holds holds,
      Shop shop,
      Clock clock) {
    super(admin, writeWarnings, coupons.definitions(), CouponUsage.class);
    this.coupons = coupons;
    this.holds = holds;
    this.shop = shop;
    this.clock = clock;
  }

  @GET
  @RolesAllowed(Roles.PROMOS_WRITE)
  @Produces(CsvFile.TYPE)
  @Operation(summary = "List")
  @QueryOf(AdminQuery.class)
  public CsvFile export(UriInfo uri) {
    return CouponExport.of(all(admin.query(uri, AdminQuery.class)));
  }

  @POST
  @Path("/own-codes/lookup")
  @RolesAllowed(Roles.PROMOS_WRITE)
  @Operation(summary = "Read the coupons that have these as their own codes")
  public Ok<CodeOwners> byCode(OwnCodes asked) {
    admin.registry().catchUp();
    List<Stored<Coupon>> found = new ArrayList<>();
    List<FreedCode> freed = new ArrayList<>();
    for (CouponCode code : asked.codes().stream().distinct().toList()) {
      CouponTerms owner = coupons.withCode(code);
      Stored<Coupon> stored =
          owner == null ? null : definitions.snapshot().get(owner.header().id());
      if (stored == null) {
        coupons.freedAt(code).ifPresent(at -> freed.add(new FreedCode(code, at)));
      } else {
        found.add(stored);
      }
    }
    Function<Stored<Coupon>, CouponUsage> usage = extras(found);
    return Ok.of(
        new CodeOwners(
            found.stream().map(stored -> new Shown<>(stored, usage.apply(stored))).toList(),
            freed));
  }

  @Override
  protected Function<Stored<Coupon>, CouponUsage> extras(List<Stored<Coupon>> page) {
    Function<Stored<Coupon>, Uses> uses = Uses.of(page, holds);
    Function<Stored<Coupon>, Spending> spending = Spending.of(page, Coupon::currency, holds, shop);
    Function<Stored<Coupon>, @Nullable List<LimitUse>> limits =
        LimitUse.of(page, holds, shop, clock.instant());
    return coupon -> {
      Uses counts = uses.apply(coupon);
      Spending money = spending.apply(coupon);
      return new CouponUsage(
          counts.usedCount(),
          counts.reservedCount(),
          money.spent(),
          money.reserved(),
          limits.apply(coupon));
    };
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<Coupon> stored) {
    return Stream.of(stored.value().name(), stored.value().code().value());
  }

  /**
   * A program that sends its coupon again, as it first sent or read it, must not open the own code.
   */
  @Override
  protected Coupon replacing(Stored<Coupon> present, RawBody body) {
    JsonNode sent = body.json();
    if (sent instanceof ObjectNode fields && !fields.hasNonNull("issuedOnly")) {
      fields.put("issuedOnly", present.value().issuedOnly());
    }
    Coupon coupon = admin.bind(sent, Coupon.class, CouponUsage.class);
    if (present.value().issuedOnly() && !coupon.issuedOnly() && sent.hasNonNull("version")) {
      Versions.check(sent.get("version").asText(), present.version());
    }
    return coupon;
  }

  @Override
  protected List<Warning> warningsOnLeaving(Coupon before, @Nullable Coupon after) {
    return after != null && after.code().equals(before.code())
        ? List.of()
        : writeWarnings.onFreedCode("code", before.code(), clock.instant());
  }
}
