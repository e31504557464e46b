package dev.mizan.pricing.checkout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.pricing.order.Fates;
import dev.mizan.pricing.order.Lifecycle;
import dev.mizan.pricing.order.Order;
import dev.mizan.pricing.order.StoredOrders;
import dev.mizan.pricing.order.TestOrder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class UnpaidOrdersTest {
  @RegisterExtension final StoredOrders store = new StoredOrders();
  private final UnpaidOrders unpaid = new UnpaidOrders(store.database, new Fates(store.database));

  @Test
  void exactlyTenOfThirtyRacingCheckoutsAreAdmitted() throws InterruptedException {
    assertThat(StoredOrders.winnersOf(30, racer -> admitOne())).isEqualTo(10);
  }

  @Test
  void anOrderThatEndsGivesItsSeatToExactlyOneMore() throws InterruptedException {
    List<Order> seated = Stream.generate(this::admitOne).limit(10).toList();
    assertThatThrownBy(() -> unpaid.requireRoom("dana")).hasMessageContaining("10 unpaid orders");

    store.orders.change(seated.get(0), Lifecycle::confirm);
    store.orders.change(seated.get(5), Lifecycle::cancel);

    unpaid.requireRoom("dana");
    assertThat(StoredOrders.winnersOf(10, racer -> admitOne())).isEqualTo(2);
  }

  private Order admitOne() {
    Order order = store.add(TestOrder.of(100).unpaid());
    unpaid.admit(order);
    return order;
  }
}
