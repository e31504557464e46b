package dev.mizan.pricing.migration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.pricing.checkout.SeatList;
import dev.mizan.pricing.order.TestOrder;
import dev.mizan.pricing.order.lifecycle.Lifecycle;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.store.StoredOrders;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CountUndeliveredCashOrdersTest {
  @RegisterExtension final StoredOrders store = new StoredOrders();

  @Test
  void onlyOrdersWhoseCashIsStillToBeCollectedAreListedAndEachOnce() {
    new CountUndeliveredCashOrders().apply(store.database);
    Order waiting = store.add(TestOrder.of(100).card(99).confirmed());
    store.add(TestOrder.of(100).points(4, 40).card(60).confirmed());
    store.add(TestOrder.of(100).unpaid());
    store.orders.change(store.add(TestOrder.of(100).by("omar").confirmed()), Lifecycle::deliver);

    new CountUndeliveredCashOrders().apply(store.database);
    new CountUndeliveredCashOrders().apply(store.database);

    assertThat(store.database.getCollection("undeliveredOrders", SeatList.Seats.class).find())
        .containsExactly(new SeatList.Seats("dana", 1, List.of(waiting.id())));
  }
}
