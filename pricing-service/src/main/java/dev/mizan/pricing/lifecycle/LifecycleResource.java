package dev.mizan.pricing.lifecycle;

import dev.mizan.data.idempotency.Idempotency;
import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.routes.OrderReference;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.pricing.order.view.OrderView;
import dev.mizan.web.access.Caller;
import dev.mizan.web.access.Callers;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.BodyOf;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.binding.Binder;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.function.Function;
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

  private final Orders orders;
  private final OrderMoves moves;
  private final Idempotency idempotency;
  private final Callers callers;
  private final Binder binder;

  LifecycleResource(
      Orders orders, OrderMoves moves, Idempotency idempotency, Callers callers, Binder binder) {
    this.binder = binder;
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
  @BodyOf(OrderReference.class)
  public Ok<OrderView> confirm(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, RawBody body) {
    return once(key, "confirm", body, asked -> moves.confirm(orders.require(asked.orderId())));
  }

  @POST
  @Path("/deliver")
  @RolesAllowed(Roles.ORDERS_WRITE)
  @Operation(summary = "Mark a confirmed order as delivered")
  @Refuses({"404 NOT_FOUND", "409 ORDER_STATE"})
  @BodyOf(OrderReference.class)
  public Ok<OrderView> deliver(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, RawBody body) {
    return once(key, "deliver", body, asked -> moves.deliver(orders.require(asked.orderId())));
  }

  @POST
  @Path("/cancel")
  @Authenticated
  @Operation(summary = "Cancel one's own unpaid order, or with ORDERS_WRITE any undelivered one")
  @Refuses({
    "403 FORBIDDEN",
    "404 NOT_FOUND",
    "409 CONFLICT",
    "409 ORDER_STATE",
    "503 PAYMENT_UNAVAILABLE"
  })
  @BodyOf(OrderReference.class)
  public Ok<OrderView> cancel(@RestHeader(KeyedRequest.HEADER) @Nullable String key, RawBody body) {
    Caller caller = callers.current();
    return once(
        key,
        "cancel",
        body,
        asked ->
            caller.roles().contains(Roles.ORDERS_WRITE)
                ? moves.cancelAsMerchant(orders.require(asked.orderId()), asked.expectedStatus())
                : moves.cancelAsCustomer(orders.requireOwn(asked.orderId(), caller.sub())));
  }

  private Ok<OrderView> once(
      @Nullable String key, String verb, RawBody sent, Function<OrderReference, Order> move) {
    OrderReference body = OrderReference.read(sent.json(), binder);
    KeyedRequest request =
        new KeyedRequest(key, callers.current().sub(), "POST /order/" + verb, body);
    return idempotency.once(request, 200, operation -> Ok.of(OrderView.of(move.apply(body))));
  }
}
