package dev.mizan.pricing.checkout;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.data.idempotency.Idempotency;
import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.engine.cart.AccountType;
import dev.mizan.pricing.Bodies;
import dev.mizan.pricing.quote.QuoteRequest;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Wait;
import dev.mizan.testkit.service.ServiceEnvironment;
import dev.mizan.testkit.service.ServiceTest;
import dev.mizan.web.access.Caller;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class AbandonedCheckoutTest extends ServiceTest {
  private static final String BODY = "{shippingMode: 'STORE_PICKUP'}";

  @Inject Checkouts checkouts;
  @Inject Idempotency idempotency;

  @Test
  void aCallerWhoLeftKeepsTheUnpaidOrderOfTheirCart() {
    setForThisTest("/admin/settings", "{paymentMethods: ['external']}");
    String customerId = unique("buyer");
    String mug = unique("mug");
    Api buyer = callers.customer(customerId);
    merchant
        .put(
            "/admin/products/" + mug,
            "{title: 'Mug', variants: [{id: ?, prices: [{amount: 100}]}]}",
            mug)
        .data();
    buyer.put("/cart/items/" + mug, "{quantity: 1}").data();
    String unpaid = buyer.post("/checkout/external", BODY).id();
    CheckoutRequest request =
        new CheckoutRequest(
            PaymentMethod.EXTERNAL,
            Bodies.read(BODY, QuoteRequest.class),
            new Caller(customerId, Set.of(), AccountType.RETAIL, null));
    Semaphore room = new Semaphore(0);
    Turn turn = new Turn(room);
    FutureTask<?> again =
        new FutureTask<>(
            () ->
                idempotency.once(
                    new KeyedRequest(null, customerId, "checkout", BODY),
                    201,
                    operation -> checkouts.run(request, operation, turn)));
    new Thread(again).start();
    Wait.until("it has begun", room::hasQueuedThreads);

    turn.hangUp();
    room.release();

    assertThatThrownBy(again::get).hasCauseInstanceOf(CancellationException.class);
    assertHas(buyer.get("/orders").data(), "[{id: ?, status: 'PENDING_PAYMENT'}]", unpaid);
  }
}
