package dev.mizan.pricing.quote;

import dev.mizan.pricing.cart.Carts;
import dev.mizan.web.access.Caller;
import dev.mizan.web.access.Callers;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.Refuses;
import io.quarkus.security.Authenticated;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/checkout/apply-points")
@Tag(name = "Checkout")
@Singleton
public final class ApplyPointsResource {
  private final Quotes quotes;
  private final Carts carts;
  private final Callers callers;
  private final UnpaidOrders unpaid;

  ApplyPointsResource(Quotes quotes, Carts carts, Callers callers, UnpaidOrders unpaid) {
    this.unpaid = unpaid;
    this.quotes = quotes;
    this.carts = carts;
    this.callers = callers;
  }

  @POST
  @Authenticated
  @Operation(summary = "Quote with so many points, and remember the number for the stored cart")
  @Refuses({
    "400 CART_EMPTY",
    "400 ITEM_UNAVAILABLE",
    "400 SHIPPING_UNAVAILABLE",
    "400 POINTS_CURRENCY_MISMATCH",
    "400 POINTS_MIN_ORDER",
    "400 GIFT_CARD_UNAVAILABLE",
    "400 POINTS_INSUFFICIENT",
    "400 POINTS_BELOW_MINIMUM"
  })
  public Ok<CartQuote> apply(ApplyPointsRequest request) {
    Caller caller = callers.current();
    if (request.points() == 0) {
      // First, so that a cart which cannot be priced is rid of its points too.
      carts.forgetPoints(caller.sub());
    }
    Priced priced = quotes.price(request.asQuote(), caller).await().indefinitely();
    priced.tender().requireAccepted();
    if (request.points() > 0) {
      carts.rememberPoints(caller.sub(), request.points());
    }
    return Ok.of(CartQuote.of(priced, unpaid));
  }
}
