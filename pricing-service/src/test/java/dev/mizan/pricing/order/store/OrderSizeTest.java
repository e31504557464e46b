package dev.mizan.pricing.order.store;

import static dev.mizan.pricing.order.TestOrder.NOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.data.store.DocumentSize;
import dev.mizan.engine.promotion.Kind;
import dev.mizan.pricing.order.TestOrder;
import dev.mizan.pricing.order.lifecycle.Lifecycle;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.OrderState;
import dev.mizan.pricing.order.model.Purchase;
import dev.mizan.pricing.order.model.Receipt;
import dev.mizan.pricing.order.model.Refund;
import dev.mizan.pricing.order.model.RefundTo;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.pricing.shipping.Delivery;
import dev.mizan.web.api.ApiError;
import java.util.Collections;
import java.util.stream.IntStream;
import org.bson.types.Binary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OrderSizeTest {
  @RegisterExtension final StoredOrders store = new StoredOrders();

  @Test
  void twoThousandOffersOnTwoThousandLinesAreRefusedWithTheCause() {
    store.orders.requireStorable(withOffers(200));

    assertThatThrownBy(() -> store.orders.requireStorable(withOffers(2_000)))
        .isInstanceOfSatisfying(ApiError.class, error -> assertThat(error.status()).isEqualTo(413))
        .hasMessageContaining("2000 lines and 2000 promotions");
  }

  @Test
  void anOrderWhoseReceiptLeavesNoRoomForRefundsIsNeverShown() {
    Order order = store.add(TestOrder.of(100).hidden(PaymentMethod.COD));
    Receipt receipt =
        new Receipt(new Binary(new byte[12 << 20]), Delivery.STORE_PICKUP, null, null);

    assertThatThrownBy(
            () ->
                store.orders.change(
                    order,
                    (seen, now) ->
                        Lifecycle.place(seen.granted(seen.claims(), receipt), null, now)))
        .isInstanceOfSatisfying(ApiError.class, error -> assertThat(error.status()).isEqualTo(413));
    assertThat(store.orders.find(order.id()).orElseThrow().stage()).isEqualTo(Stage.PLACING);
  }

  @Test
  void theMostRefundsWithTheLongestIdsFitTheRoomThatIsLeft() {
    OrderState once =
        TestOrder.changed(
                Lifecycle.refund(
                    longOrder().confirmed(),
                    TestOrder.amount(1),
                    RefundTo.AS_PAID,
                    "😀".repeat(100),
                    NOW))
            .state();
    Refund refund = once.refunds().get(0);
    OrderState state = once;
    for (int refunds = 1; refunds <= 5_000; refunds++) {
      state = state.adding(refund, once.refunded());
    }

    assertThat(
            DocumentSize.fits(
                state,
                OrderCollection.in(store.database).getCodecRegistry().get(OrderState.class),
                4 << 20))
        .isTrue();
  }

  private static TestOrder longOrder() {
    TestOrder order = new TestOrder();
    IntStream.range(0, 2_000).forEach(line -> order.line("v" + line, 1, 100, 0));
    return order;
  }

  private static Order withOffers(int count) {
    Purchase.Applied offer =
        new Purchase.Applied(
            Kind.OFFER, "offer", null, 2_000, 0, Collections.nCopies(2_000, 1L), null);
    TestOrder order = longOrder();
    Collections.nCopies(count, offer).forEach(order::promotion);
    return order.hidden(PaymentMethod.COD);
  }
}
