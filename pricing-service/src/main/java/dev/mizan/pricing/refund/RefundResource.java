package dev.mizan.pricing.refund;

import dev.mizan.data.idempotency.Idempotency;
import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.engine.input.Body;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.RefundTo;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.pricing.order.view.RefundView;
import dev.mizan.pricing.stripe.StripeRefunds;
import dev.mizan.web.access.Callers;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.BodyOf;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.binding.Binder;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/order/refund")
@Tag(name = "Orders")
@RolesAllowed(Roles.ORDERS_WRITE)
@Singleton
public final class RefundResource {
  public record RefundReference(
      @Size(min = 1, max = 100) String orderId, @Size(min = 1, max = 100) String refundId)
      implements Body {}

  private final Orders orders;
  private final StripeRefunds stripe;
  private final Idempotency idempotency;
  private final Callers callers;
  private final Binder binder;
  private final Refunds refunds;
  private final ClosedCards closedCards;

  RefundResource(
      Orders orders,
      StripeRefunds stripe,
      Idempotency idempotency,
      Callers callers,
      Binder binder,
      Refunds refunds,
      ClosedCards closedCards) {
    this.closedCards = closedCards;
    this.binder = binder;
    this.orders = orders;
    this.stripe = stripe;
    this.idempotency = idempotency;
    this.callers = callers;
    this.refunds = refunds;
  }

  @POST
  @Operation(summary = "Refund items, shipping, an amount, or all that is left of an order")
  @Refuses({
    "400 REFUND_EXCEEDS_ORDER",
    "404 NOT_FOUND",
    "409 CONFLICT",
    "409 ORDER_STATE",
    "503 PAYMENT_UNAVAILABLE"
  })
  @BodyOf(RefundRequest.class)
  public Ok<RefundView> refund(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, RawBody body) {
    RefundRequest request = RefundRequest.read(body.json(), binder);
    if (request.dryRun()) {
      Order order = orders.require(request.orderId());
      return Ok.of(
          closedCards.addTo(
              refunds.tryOut(order, request.askOf(order), RefundTo.of(request.toCredit())), order));
    }
    return idempotency.once(
        new KeyedRequest(key, callers.current().sub(), "POST /order/refund", request),
        200,
        operation -> {
          Order order = orders.require(request.orderId());
          return Ok.of(
              refunds.carryOut(
                  order,
                  request.askOf(order),
                  RefundTo.of(request.toCredit()),
                  operation.id(),
                  request.expectedRefundedMinor()));
        });
  }

  @POST
  @Path("/retry")
  @Operation(summary = "Send the cash of a failed or stuck refund to Stripe again")
  @Refuses("404 NOT_FOUND")
  public Ok<RefundView> retry(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, RefundReference body) {
    return idempotency.once(
        new KeyedRequest(key, callers.current().sub(), "POST /order/refund/retry", body),
        200,
        operation -> {
          Order order = orders.require(body.orderId());
          Order sent = stripe.retry(order, Refunds.of(order, body.refundId()));
          return Ok.of(RefundView.of(sent, Refunds.of(sent, body.refundId()), false));
        });
  }
}
