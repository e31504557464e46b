package dev.mizan.pricing.checkout;

import dev.mizan.data.idempotency.Idempotency;
import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.pricing.order.view.OrderView;
import dev.mizan.pricing.quote.QuoteRequest;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.web.access.Callers;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.Refuses;
import io.quarkus.security.Authenticated;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/checkout")
@Tag(name = "Checkout")
@Authenticated
@Refuses({
  "400 CART_EMPTY",
  "400 ITEM_UNAVAILABLE",
  "400 SHIPPING_UNAVAILABLE",
  "400 PAYMENT_METHOD_UNAVAILABLE",
  "400 COUPON_NOT_FOUND",
  "400 COUPON_INACTIVE",
  "400 COUPON_EXPIRED",
  "400 COUPON_LIMIT_REACHED",
  "400 COUPON_USER_LIMIT_REACHED",
  "400 GIFT_OUT_OF_STOCK",
  "400 GIFT_CARD_UNAVAILABLE",
  "400 POINTS_CURRENCY_MISMATCH",
  "400 POINTS_MIN_ORDER",
  "400 POINTS_INSUFFICIENT",
  "400 POINTS_BELOW_MINIMUM",
  "409 PRICE_CHANGED",
  "409 ORDER_STATE",
  "409 CONFLICT",
  "429 TOO_MANY_OPEN_ORDERS",
  "429 RATE_LIMITED",
  "503 PAYMENT_UNAVAILABLE"
})
@Singleton
public final class CheckoutResource {
  private final Checkouts checkouts;
  private final CheckoutQueue queue;
  private final Idempotency idempotency;
  private final Callers callers;

  CheckoutResource(
      Checkouts checkouts, CheckoutQueue queue, Idempotency idempotency, Callers callers) {
    this.checkouts = checkouts;
    this.queue = queue;
    this.idempotency = idempotency;
    this.callers = callers;
  }

  @POST
  @Path("/cod")
  @ResponseStatus(201)
  @Operation(summary = "Place an order that is paid on delivery; it is confirmed at once")
  @Refuses("400 AMOUNT_TOO_LARGE")
  public Uni<Ok<OrderView>> cod(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, QuoteRequest body) {
    return place(PaymentMethod.COD, key, body);
  }

  @POST
  @Path("/stripe")
  @ResponseStatus(201)
  @Operation(summary = "Place an order that is paid on a page of Stripe's")
  @Refuses({"400 AMOUNT_TOO_SMALL", "400 AMOUNT_TOO_LARGE", "400 AMOUNT_NOT_CHARGEABLE"})
  public Uni<Ok<OrderView>> stripe(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, QuoteRequest body) {
    return place(PaymentMethod.STRIPE, key, body);
  }

  @POST
  @Path("/external")
  @ResponseStatus(201)
  @Operation(summary = "Place an order that the shop's own payment system will confirm")
  public Uni<Ok<OrderView>> external(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, QuoteRequest body) {
    return place(PaymentMethod.EXTERNAL, key, body);
  }

  private Uni<Ok<OrderView>> place(PaymentMethod method, @Nullable String key, QuoteRequest body) {
    CheckoutRequest request = new CheckoutRequest(method, body.paidBy(method), callers.current());
    KeyedRequest keyed =
        new KeyedRequest(key, request.caller().sub(), "POST /checkout/" + method.code(), body);
    return queue.run(
        method,
        turn ->
            idempotency.once(
                keyed, 201, operation -> Ok.of(checkouts.run(request, operation, turn))));
  }
}
