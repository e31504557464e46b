package dev.mizan.coupon.personal;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.coupon.definition.Coupons;
import dev.mizan.coupon.pools.CouponPools;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.input.Shop;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.model.Balance;
import dev.mizan.holds.usage.PromotionPools;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Personal codes as the routes show them. */
@Singleton
record PersonalCodeList(
    PersonalCodes codes, Registry registry, Coupons coupons, Holds holds, Shop shop, Clock clock) {
  public enum CodeState {
    @JsonProperty("available")
    AVAILABLE,
    @JsonProperty("reserved")
    RESERVED,
    @JsonProperty("used")
    USED,
    @JsonProperty("expired")
    EXPIRED,
    @JsonProperty("inactive")
    INACTIVE,
    @JsonProperty("limit_reached")
    LIMIT_REACHED,
    @JsonProperty("withdrawn")
    WITHDRAWN
  }

  /** What a shopper may be told of a coupon. */
  public record CodeTerms(
      @Schema(description = "Null also where it holds the coupon's own code") @Nullable String name,
      Coupon.Type type,
      BigDecimal value,
      @Nullable BigDecimal minOrderTotal,
      @Nullable BigDecimal maxDiscount,
      Currency currency,
      List<String> productIds,
      List<String> categoryIds) {}

  public record PersonalCodeView(
      String id,
      String code,
      String couponId,
      String customerId,
      CodeState state,
      @Schema(description = "Its own end, or else its coupon's") @Nullable Instant endsAt,
      @Schema(description = "The reward, challenge or campaign that gave it")
          @Nullable String cause,
      @Schema(description = "Null once the coupon is deleted") @Nullable CodeTerms terms,
      Instant createdAt) {}

  private record Before(String id) {}

  Listing<PersonalCodeView> page(String customerId, @Nullable String cursor, int limit) {
    Listing<PersonalCode> page =
        Listing.cut(
            codes.of(
                customerId,
                cursor == null ? null : Cursor.read(cursor, Before.class).id(),
                limit + 1),
            limit,
            code -> new Before(code.id()));
    return Listing.of(show(page.data()), page.page().next());
  }

  List<PersonalCodeView> show(List<PersonalCode> page) {
    registry.catchUp();
    Function<String, Balance> balances =
        holds.balances(
            page.stream()
                .flatMap(
                    code ->
                        Stream.of(
                            code.pool(),
                            PromotionPools.uses(code.couponId()),
                            usesByItsOwner(code)))
                .distinct()
                .toList(),
            null);
    return page.stream().map(code -> show(code, balances)).toList();
  }

  private PersonalCodeView show(PersonalCode code, Function<String, Balance> balances) {
    Balance balance = balances.apply(code.pool());
    Stored<Coupon> stored = coupons.definitions().snapshot().get(code.couponId());
    Coupon coupon = stored == null ? null : stored.value();
    Instant end =
        Stream.of(code.endsAt(), coupon == null ? null : coupon.endAt())
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder())
            .orElse(null);
    CodeState state;
    if (balance.taken() > 0) {
      state = balance.used() > 0 ? CodeState.USED : CodeState.RESERVED;
    } else if (code.withdrawnAt() != null) {
      state = CodeState.WITHDRAWN;
    } else if (end != null && clock.instant().isAfter(end)) {
      state = CodeState.EXPIRED;
    } else if (coupon != null
        && (reaches(balances.apply(PromotionPools.uses(code.couponId())), coupon.usageLimit())
            || reaches(balances.apply(usesByItsOwner(code)), coupon.usagePerUser()))) {
      state = CodeState.LIMIT_REACHED;
    } else {
      state =
          coupon != null
                  && coupon.isActive()
                  && (coupon.startAt() == null || !clock.instant().isBefore(coupon.startAt()))
              ? CodeState.AVAILABLE
              : CodeState.INACTIVE;
    }
    return new PersonalCodeView(
        code.id(),
        Objects.requireNonNull(code.code()),
        code.couponId(),
        code.customerId(),
        state,
        end,
        code.cause(),
        coupon == null
            ? null
            : new CodeTerms(
                coupon.name() == null || coupon.code().appearsIn(coupon.name())
                    ? null
                    : coupon.name(),
                coupon.type(),
                coupon.value(),
                coupon.minOrderTotal(),
                coupon.maxDiscount(),
                Objects.requireNonNullElse(coupon.currency(), shop.currency()),
                coupon.productIds(),
                coupon.categoryIds()),
        code.createdAt());
  }

  private static String usesByItsOwner(PersonalCode code) {
    return CouponPools.customerUses(code.couponId(), code.customerId());
  }

  private static boolean reaches(Balance uses, @Nullable Long limit) {
    return limit != null && uses.taken() >= limit;
  }
}
