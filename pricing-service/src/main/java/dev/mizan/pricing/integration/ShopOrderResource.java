package dev.mizan.pricing.integration;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.ShopIds;
import dev.mizan.pricing.checkout.CheckoutQueue;
import dev.mizan.pricing.checkout.Refusals;
import dev.mizan.pricing.lifecycle.OrderMoves;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.RefundAsk;
import dev.mizan.pricing.order.model.RefundTo;
import dev.mizan.pricing.order.view.OrderView;
import dev.mizan.pricing.order.view.RefundView;
import dev.mizan.pricing.refund.Refunds;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.web.access.Callers;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.AlsoAnswers;
import dev.mizan.web.api.BodyOf;
import dev.mizan.web.api.NoFields;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.binding.Binder;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Every route is safe to repeat, so none takes an idempotency key. */
@Path("/api/v1/integration/orders/{externalId}")
@Tag(name = "Integration")
@RolesAllowed(Roles.INTEGRATION)
@Singleton
public final class ShopOrderResource {
  public record Payment(
      @Schema(description = "It is refused if the order's total is another") @Min(0)
          @Nullable Long expectedTotalMinor)
      implements Body {}

  private final ShopCheckouts checkouts;
  private final CheckoutQueue queue;
  private final OrderNumbers numbers;
  private final OrderMoves moves;
  private final Refunds refunds;
  private final Binder binder;
  private final Callers callers;

  ShopOrderResource(
      ShopCheckouts checkouts,
      CheckoutQueue queue,
      OrderNumbers numbers,
      OrderMoves moves,
      Refunds refunds,
      Binder binder,
      Callers callers) {
    this.callers = callers;
    this.checkouts = checkouts;
    this.queue = queue;
    this.numbers = numbers;
    this.moves = moves;
    this.refunds = refunds;
    this.binder = binder;
  }

  @PUT
  @Operation(
      summary = "Place the order with this number, or replace an unpaid one; a repeat answers 200")
  @AlsoAnswers(201)
  @Refuses({
    "400 CART_EMPTY",
    "400 ITEM_UNAVAILABLE",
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
    "409 CONFLICT"
  })
  public Uni<RestResponse<Ok<OrderView>>> put(@RestPath String externalId, ShopOrder order) {
    Problems problems = new Problems();
    problems.attempt("externalId", () -> ShopIds.check(externalId, ShopIds.SHORT_LENGTH));
    problems.throwIfAny();
    String client = callers.current().sub();
    return queue
        .run(PaymentMethod.EXTERNAL, turn -> checkouts.put(externalId, order, client, turn))
        .map(
            outcome ->
                RestResponse.status(
                    outcome.created() ? Response.Status.CREATED : Response.Status.OK,
                    Ok.of(outcome.order())));
  }

  @GET
  @Operation(summary = "Read the order that has this number")
  @Refuses("404 NOT_FOUND")
  public Ok<OrderView> read(@RestPath String externalId) {
    return Ok.of(OrderView.of(numbers.require(externalId)));
  }

  @POST
  @Path("/confirm")
  @Operation(summary = "Confirm an order that has been paid")
  @Refuses({"404 NOT_FOUND", "409 ORDER_STATE", "409 PRICE_CHANGED"})
  @BodyOf(Payment.class)
  public Ok<OrderView> confirm(@RestPath String externalId, RawBody body) {
    Long expected = binder.bind(body.json(), Payment.class).expectedTotalMinor();
    Order order = order(externalId);
    if (expected != null && expected != order.purchase().total()) {
      throw Refusals.priceChanged(
          "The order's total is not the one expected", OrderView.of(order).pricing());
    }
    return Ok.of(OrderView.of(moves.confirm(order)));
  }

  @POST
  @Path("/deliver")
  @Operation(summary = "Mark a confirmed order as delivered")
  @Refuses({"404 NOT_FOUND", "409 ORDER_STATE"})
  @BodyOf(NoFields.class)
  public Ok<OrderView> deliver(@RestPath String externalId, RawBody body) {
    return moveWhole(externalId, body, moves::deliver);
  }

  @POST
  @Path("/cancel")
  @Operation(summary = "Cancel an undelivered order, and refund what is left of it")
  @Refuses({"404 NOT_FOUND", "409 ORDER_STATE"})
  @BodyOf(NoFields.class)
  public Ok<OrderView> cancel(@RestPath String externalId, RawBody body) {
    return moveWhole(externalId, body, order -> moves.cancelAsMerchant(order, null));
  }

  @POST
  @Path("/refund")
  @Operation(summary = "Refund lines, shipping, an amount, or all that is left")
  @Refuses({
    "400 REFUND_EXCEEDS_ORDER",
    "404 NOT_FOUND",
    "409 ORDER_STATE",
    "422 IDEMPOTENCY_MISMATCH"
  })
  @BodyOf(ShopRefund.class)
  public Ok<RefundView> refund(@RestPath String externalId, RawBody body) {
    ShopRefund request = ShopRefund.read(body.json(), binder);
    Order order = order(externalId);
    RefundAsk ask = request.askOf(order);
    return Ok.of(
        request.dryRun()
            ? refunds.tryOut(order, ask, RefundTo.of(request.toCredit()))
            : refunds.carryOut(order, ask, RefundTo.of(request.toCredit()), request.refundId()));
  }

  private Ok<OrderView> moveWhole(String externalId, RawBody body, UnaryOperator<Order> move) {
    NoFields.require(body);
    return Ok.of(OrderView.of(move.apply(order(externalId))));
  }

  private Order order(String externalId) {
    return numbers.require(externalId);
  }
}
