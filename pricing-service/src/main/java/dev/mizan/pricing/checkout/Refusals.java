package dev.mizan.pricing.checkout;

import dev.mizan.engine.points.PointsRefusal;
import dev.mizan.engine.quote.CouponStatus;
import dev.mizan.engine.quote.EnteredCode;
import dev.mizan.engine.quote.Quote;
import dev.mizan.pricing.quote.GiftWarningView;
import dev.mizan.pricing.quote.Priced;
import dev.mizan.pricing.quote.QuoteView;
import dev.mizan.web.api.ApiError;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Why a quote may not become an order. */
public final class Refusals {
  /** The {@code details} of {@code PRICE_CHANGED}. */
  record NewPrice(QuoteView quote) {}

  /** The {@code details} of a code's refusal, where the cart has several. */
  record RefusedCode(String code) {}

  private Refusals() {}

  public static void check(Priced priced, @Nullable Long expected, @Nullable Long expectedDue) {
    Quote quote = priced.quote();
    for (EnteredCode code : quote.codes()) {
      if (code.status().refusal() != null) {
        throw quote.codes().size() == 1
            ? coupon(code.status())
            : new ApiError(
                400,
                code.status().refusal(),
                code.status().message() + ": " + code.code(),
                new RefusedCode(code.code().value()));
      }
    }
    if (!quote.giftsOutOfStock().isEmpty()) {
      throw giftsOutOfStock(quote);
    }
    priced.tender().requireAccepted();

    if (expected != null && expected != quote.total()) {
      throw priceChanged("The total is no longer the one expected", priced.view());
    }

    if (expectedDue != null && expectedDue != priced.tender().amountDue()) {
      throw priceChanged("The amount due is no longer the one expected", priced.view());
    }
  }

  static ApiError coupon(CouponStatus status) {
    return new ApiError(400, Objects.requireNonNull(status.refusal()), status.message());
  }

  static ApiError points(PointsRefusal refusal) {
    return new ApiError(400, refusal.name(), refusal.message());
  }

  static ApiError giftsOutOfStock(Quote quote) {
    return new ApiError(
        400,
        "GIFT_OUT_OF_STOCK",
        "One or more gift items are out of stock",
        quote.giftsOutOfStock().stream().map(GiftWarningView::of).toList());
  }

  public static ApiError priceChanged(String message, QuoteView now) {
    return new ApiError(409, "PRICE_CHANGED", message, new NewPrice(now));
  }
}
