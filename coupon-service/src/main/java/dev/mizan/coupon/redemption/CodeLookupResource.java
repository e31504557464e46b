package dev.mizan.coupon.redemption;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.coupon.definition.Coupons;
import dev.mizan.coupon.personal.PersonalCode;
import dev.mizan.coupon.personal.PersonalCodes;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.model.Hold;
import dev.mizan.holds.usage.LimitUse;
import dev.mizan.holds.usage.Spending;
import dev.mizan.holds.usage.Uses;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.binding.Binder;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/v1/admin/coupons/lookup")
@Tag(name = "Coupons")
public final class CodeLookupResource {
  private static final int MOST_USES = 20;

  public record CodeLookup(CouponCode code) implements Body {}

  public enum CodeKind {
    @JsonProperty("own")
    OWN,
    @JsonProperty("singleUse")
    SINGLE_USE,
    @JsonProperty("personal")
    PERSONAL
  }

  public enum CodeStanding {
    @JsonProperty("available")
    AVAILABLE,
    @JsonProperty("reserved")
    RESERVED,
    @JsonProperty("used")
    USED,
    @JsonProperty("expired")
    EXPIRED,
    @JsonProperty("not_started")
    NOT_STARTED,
    @JsonProperty("inactive")
    INACTIVE,
    @JsonProperty("limit_reached")
    LIMIT_REACHED,
    @JsonProperty("issued_only")
    ISSUED_ONLY,
    @JsonProperty("withdrawn")
    WITHDRAWN
  }

  public record CodeUse(
      String orderId,
      String customerId,
      BigDecimal amount,
      long amountMinor,
      Currency currency,
      Instant at,
      @Schema(description = "False while the order awaits its payment") boolean confirmed) {}

  public record FoundCode(
      CouponCode code,
      CodeKind kind,
      CodeStanding state,
      String couponId,
      @Nullable String couponName,
      @Schema(description = "Whose it is, if it is personal") @Nullable String customerId,
      @Schema(description = "Its own end, or else its coupon's") @Nullable Instant endsAt,
      @Schema(description = "The latest 20, newest first") List<CodeUse> uses) {}

  private final Registry registry;
  private final Coupons coupons;
  private final PersonalCodes codes;
  private final Holds holds;
  private final Binder binder;
  private final Shop shop;
  private final Clock clock;

  CodeLookupResource(
      Registry registry,
      Coupons coupons,
      PersonalCodes codes,
      Holds holds,
      Binder binder,
      Shop shop,
      Clock clock) {
    this.registry = registry;
    this.coupons = coupons;
    this.codes = codes;
    this.holds = holds;
    this.binder = binder;
    this.shop = shop;
    this.clock = clock;
  }

  @GET
  @RolesAllowed({Roles.PROMOS_WRITE, Roles.ORDERS_WRITE})
  @Operation(summary = "Find a public code. A secret one belongs in the body of a POST")
  @QueryOf(CodeLookup.class)
  @Refuses("404 NOT_FOUND")
  public Ok<FoundCode> find(UriInfo uri) {
    return findAny(binder.query(uri.getQueryParameters(), CodeLookup.class));
  }

  @POST
  @RolesAllowed({Roles.PROMOS_WRITE, Roles.ORDERS_WRITE})
  @Operation(summary = "Find any code of any coupon, with the orders that used it")
  @Refuses("404 NOT_FOUND")
  public Ok<FoundCode> findAny(CodeLookup lookup) {
    CouponCode code = lookup.code();
    registry.catchUp();
    CouponTerms own = coupons.withCode(code);
    Optional<PersonalCodes.Owner> owner =
        own == null
            ? codes.ownerOf(code)
            : Optional.of(new PersonalCodes.Owner(own.header().id(), null, null));
    Stored<Coupon> stored =
        owner
            .map(found -> coupons.definitions().snapshot().get(found.couponId()))
            .orElseThrow(() -> ApiError.notFound("code", code.value()));
    Optional<PersonalCode> personal = owner.map(PersonalCodes.Owner::personal);
    CodeKind issued = personal.isPresent() ? CodeKind.PERSONAL : CodeKind.SINGLE_USE;
    CodeKind kind = own == null ? issued : CodeKind.OWN;
    Instant end =
        Stream.concat(
                owner.map(PersonalCodes.Owner::endsAt).stream(),
                Stream.ofNullable(stored.value().endAt()))
            .min(Comparator.naturalOrder())
            .orElse(null);
    List<CodeUse> uses = uses(code, stored.id());
    return Ok.of(
        new FoundCode(
            code,
            kind,
            standing(kind, owner.orElseThrow().withdrawn(), stored, end, uses),
            stored.id(),
            stored.value().name(),
            personal.map(PersonalCode::customerId).orElse(null),
            end,
            uses));
  }

  private CodeStanding standing(
      CodeKind kind,
      boolean withdrawn,
      Stored<Coupon> stored,
      @Nullable Instant end,
      List<CodeUse> uses) {
    Coupon coupon = stored.value();
    Instant now = clock.instant();
    if (kind != CodeKind.OWN && !uses.isEmpty()) {
      return uses.stream().anyMatch(CodeUse::confirmed) ? CodeStanding.USED : CodeStanding.RESERVED;
    } else if (withdrawn) {
      return CodeStanding.WITHDRAWN;
    } else if (kind == CodeKind.OWN && coupon.issuedOnly()) {
      return CodeStanding.ISSUED_ONLY;
    } else if (!coupon.isActive()) {
      return CodeStanding.INACTIVE;
    } else if (end != null && now.isAfter(end)) {
      return CodeStanding.EXPIRED;
    } else if (coupon.startAt() != null && now.isBefore(coupon.startAt())) {
      return CodeStanding.NOT_STARTED;
    }
    Uses taken = Uses.of(List.of(stored), holds).apply(stored);
    Spending money = Spending.of(List.of(stored), Coupon::currency, holds, shop).apply(stored);
    boolean usedUp =
        taken.reach(coupon.usageLimit())
            || (coupon.budget() != null
                && money.spent().add(money.reserved()).compareTo(coupon.budget()) >= 0)
            || LimitUse.anyReached(LimitUse.of(List.of(stored), holds, shop, now).apply(stored));
    return usedUp ? CodeStanding.LIMIT_REACHED : CodeStanding.AVAILABLE;
  }

  /** A deleted coupon may have had the same code, and its uses are not this one's. */
  private List<CodeUse> uses(CouponCode code, String couponId) {
    return CouponNote.CODE_FIELDS.stream()
        .flatMap(
            field ->
                Stream.concat(
                    holds.heldWith(field, code.value(), MOST_USES).stream(),
                    holds.consumedWith(field, code.value(), null, MOST_USES).stream()))
        .sorted(Comparator.comparing(Hold::orderId).reversed())
        .flatMap(
            hold -> {
              Hold.Purpose purpose = Objects.requireNonNull(hold.purpose());
              return CouponNote.claimIn(purpose).all().stream()
                  .filter(claim -> claim.couponId().equals(couponId))
                  .map(
                      claim ->
                          new CodeUse(
                              hold.orderId(),
                              purpose.customerId(),
                              Money.major(claim.discountMinor(), claim.currency()),
                              claim.discountMinor(),
                              claim.currency(),
                              hold.at(),
                              hold.state() == Hold.State.CONSUMED));
            })
        .limit(MOST_USES)
        .toList();
  }
}
