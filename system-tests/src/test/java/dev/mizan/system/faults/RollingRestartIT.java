package dev.mizan.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.Stall;
import dev.mizan.system.SystemTest;
import dev.mizan.system.client.Part;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Response;
import dev.mizan.testkit.http.Wait;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RollingRestartIT extends SystemTest {
  private static final List<String> WITH_TWO_REPLICAS =
      List.of("pricing-service", "coupon-service", "loyalty-service");
  private static final int CUSTOMERS = 3;
  private static final Duration THINKING = Duration.ofMillis(50);

  private final Stall stall = new Stall(SANDBOX, unique("ROLLING"));
  private final AtomicBoolean restarted = new AtomicBoolean();
  private final AtomicInteger orders = new AtomicInteger();
  private final List<String> failures = new CopyOnWriteArrayList<>();

  @Test
  void replicasThatRestartOneAfterTheOtherFailNoQuoteAndNoCheckout() {
    createForThisTest("/admin/coupons", "{code: ?, type: 'percent', value: 10}", stall.id());
    SANDBOX.settleDefinitions();
    List<CompletableFuture<Boolean>> customers =
        Stream.generate(() -> AtOnce.start(this::keepBuying)).limit(CUSTOMERS).toList();
    try {
      for (int turn : List.of(0, 1)) {
        awaitMoreOrders();
        List<Part> leaving =
            WITH_TWO_REPLICAS.stream().map(service -> SANDBOX.replicas(service).get(turn)).toList();
        AtOnce.forEach(
            leaving,
            replica -> {
              replica.keepDown();
              replica.bringBack();
            });
      }
      awaitMoreOrders();
    } finally {
      restarted.set(true);
      customers.forEach(CompletableFuture::join);
    }

    assertThat(failures).isEmpty();
  }

  private void awaitMoreOrders() {
    int before = orders.get();
    Wait.until("orders are being placed", () -> orders.get() > before + CUSTOMERS);
  }

  private boolean keepBuying() {
    String sub = unique("rolling");
    merchant
        .post("/admin/loyalty/adjustments", "{customerId: ?, points: 1000000, reason: 'Test'}", sub)
        .data(201);
    Api customer = SANDBOX.customer(sub);
    ObjectNode cart = stall.cart().put("couponCode", stall.id()).put("points", 50);
    cart.withObject("/items/0").put("quantity", 2);
    while (!restarted.get()) {
      requireRightPrice(customer.post("/checkout/quote", cart));
      Response placed = customer.post("/checkout/cod", cart);
      requireRightPrice(placed);
      if (placed.status() == 201) {
        // A customer may have only so many cash orders on their way.
        merchant.post("/order/deliver", "{orderId: ?}", placed.id()).data();
      }
      orders.incrementAndGet();
      Wait.pause(THINKING);
    }
    return true;
  }

  private void requireRightPrice(Response answer) {
    if (answer.json().at("/data/amountDueMinor").asLong() != 17_500) {
      failures.add(answer.toString());
    }
  }
}
