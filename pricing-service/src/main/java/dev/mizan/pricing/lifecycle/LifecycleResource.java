package dev.mizan.pricing.lifecycle;

import dev.mizan.common.access.Caller;
import dev.mizan.common.access.Callers;
import dev.mizan.common.access.Roles;
import dev.mizan.common.api.Ok;
import dev.mizan.common.api.Refuses;
import dev.mizan.common.idempotency.Idempotency;
import dev.mizan.common.idempotency.KeyedRequest;
import dev.mizan.common.input.Body;
import dev.mizan.pricing.order.Order;
import dev.mizan.pricing.order.OrderView;
import dev.mizan.pricing.order.Orders;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

/**
 * Each move is safe to repeat by itself. A key is honoured all the same, so that a client can treat
 * every POST alike.
 */
@Path("/api/v1/order")
@Tag(name = "Orders")
@Singleton
public final class LifecycleResource {
  /** A storefront's body, since customers cancel with it too. */
  public record OrderReference(@Size(min = 1, max = 100) String orderId)
      implements Body.Storefront {}

  private final Orders orders;
  private final OrderMoves moves;
  private final Idempotency idempotency;
  private final Callers callers;

  LifecycleResource(Orders orders, OrderMoves moves, Idempotency idempotency, Callers callers) {
    this.orders = orders;
    this.moves = moves;
    this.idempotency = idempotency;
    this.callers = callers;
  }

  @POST
  @Path("/confirm")
  @RolesAllowed(Roles.ORDERS_WRITE)
  @Operation(summary = "Confirm an order that has been paid")
  @Refuses({"404 NOT_FOUND", "409 ORDER_STATE", "503 PAYMENT_UNAVAILABLE"})
  public Ok<OrderView> confirm(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, OrderReference body) {
    return once(key, "confirm", body, () -> moves.confirm(orders.require(body.orderId())));
  }

  @POST
  @Path("/deliver")
  @RolesAllowed(Roles.ORDERS_WRITE)
  @Operation(summary = "Mark a confirmed order as delivered")
  @Refuses({"404 NOT_FOUND", "409 ORDER_STATE"})
  public Ok<OrderView> deliver(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, OrderReference body) {
    return once(key, "deliver", body, () -> moves.deliver(orders.require(body.orderId())));
  }

  @POST
  @Path("/cancel")
  @Authenticated
  @Operation(summary = "Cancel one's own unpaid order, or with ORDERS_WRITE any undelivered one")
  @Refuses({"403 FORBIDDEN", "404 NOT_FOUND", "409 ORDER_STATE", "503 PAYMENT_UNAVAILABLE"})
  public Ok<OrderView> cancel(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, OrderReference body) {
    Caller caller = callers.current();
    return once(
        key,
        "cancel",
        body,
        () ->
            caller.roles().contains(Roles.ORDERS_WRITE)
                ? moves.cancelAsMerchant(orders.require(body.orderId()))
                : moves.cancelAsCustomer(orders.requireOwn(body.orderId(), caller.sub())));
  }

  private Ok<OrderView> once(
      @Nullable String key, String verb, OrderReference body, Supplier<Order> move) {
    KeyedRequest request =
        new KeyedRequest(key, callers.current().sub(), "POST /order/" + verb, body);
    return idempotency.once(request, 200, operation -> Ok.of(OrderView.of(move.get())));
  }
}
