package dev.mizan.gifts.stock;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.ShopId;
import dev.mizan.holds.model.Balance;
import dev.mizan.holds.store.Supplies;
import dev.mizan.web.api.ApiError;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The stock of one gift, as the admin API shows it. */
public record GiftStock(
    String id,
    String productId,
    @Schema(description = "Null for the product's own stock") @Nullable String variantId,
    @Schema(description = "In the warehouse; it falls when an order is confirmed") long onHand,
    @Schema(description = "Held by unpaid orders") long reserved,
    long available,
    Instant createdAt,
    @Schema(description = "When it was last set or adjusted") Instant updatedAt,
    long version) {

  static final long MOST = 1_000_000_000;

  public record Level(
      @ShopId String productId,
      @ShopId @Nullable String variantId,
      @Min(0) @Max(MOST) long onHand,
      @Schema(
              description =
                  "The onHand that was read, or 0 for a new gift. Another number gets a 409")
          @JsonInclude(JsonInclude.Include.NON_NULL)
          @Nullable Long expectedOnHand)
      implements Body {

    /** Throws where the stock has moved since it was read, unless to this very level. */
    long over(long present) {
      if (expectedOnHand != null && expectedOnHand != present && onHand != present) {
        throw ApiError.conflict("The stock has changed since it was read: it is now " + present);
      }
      return onHand;
    }
  }

  public record Adjustment(
      @ShopId String productId,
      @ShopId @Nullable String variantId,
      @Min(-MOST) @Max(MOST) long delta)
      implements Body {}

  static GiftStock of(Supplies.Supply supply) {
    Balance balance = supply.balance();
    GiftKey gift = StockPools.gift(balance.pool());
    return new GiftStock(
        StockPools.publicId(balance.pool()),
        gift.productId(),
        gift.variantId(),
        balance.onHand(),
        balance.reserved(),
        balance.available(),
        supply.createdAt(),
        supply.latest().at(),
        supply.latest().revision());
  }
}
