package dev.mizan.pricing.checkout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.pricing.Bodies;
import dev.mizan.pricing.order.TestOrder;
import dev.mizan.pricing.order.lifecycle.Lifecycle;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.store.OutcomeReader;
import dev.mizan.pricing.order.store.StoredOrders;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.pricing.settings.ShopSettings;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OpenOrdersTest {
  @RegisterExtension final StoredOrders store = new StoredOrders();
  private final OpenOrders open = new OpenOrders(store.database, new OutcomeReader(store.database));
  private ShopSettings limits = settings("{}");

  @Test
  void exactlyTenOfThirtyRacingCheckoutsAreAdmitted() throws InterruptedException {
    assertThat(StoredOrders.winnersOf(30, racer -> admitOne())).isEqualTo(10);
  }

  @Test
  void anOrderThatEndsGivesItsSeatToExactlyOneMore() throws InterruptedException {
    List<Order> seated = Stream.generate(this::admitOne).limit(10).toList();
    assertThatThrownBy(() -> open.requireRoom("dana", limits))
        .hasMessageContaining("10 unpaid orders");

    store.orders.change(seated.get(0), Lifecycle::confirm);
    store.orders.change(seated.get(5), Lifecycle::cancel);

    open.requireRoom("dana", limits);
    assertThat(StoredOrders.winnersOf(10, racer -> admitOne())).isEqualTo(2);
  }

  @Test
  void aLoweredLimitCountsTheOrdersThatAreOpen() throws InterruptedException {
    List<Order> seated = Stream.generate(this::admitOne).limit(3).toList();
    limits = settings("{maxOpenOrders: 2}");
    store.orders.change(seated.get(0), Lifecycle::cancel);
    assertThatThrownBy(() -> open.requireRoom("dana", limits))
        .hasMessageContaining("2 unpaid orders");

    store.orders.change(seated.get(1), Lifecycle::cancel);
    assertThat(StoredOrders.winnersOf(10, racer -> admitOne())).isEqualTo(1);
  }

  @Test
  void racingCashOrdersNeverPassTenUntilOneIsDelivered() throws InterruptedException {
    Order earlier = store.add(TestOrder.of(100).confirmed());
    open.admit(earlier, limits);
    open.admit(store.add(TestOrder.of(100).points(10, 100).confirmed()), limits);
    Consumer<Integer> payOnDelivery =
        racer -> open.admit(store.add(TestOrder.of(100).hidden(PaymentMethod.COD)), limits);
    assertThat(StoredOrders.winnersOf(20, payOnDelivery)).isEqualTo(9);

    store.orders.change(earlier, Lifecycle::deliver);
    assertThat(StoredOrders.winnersOf(20, payOnDelivery)).isEqualTo(1);
  }

  private static ShopSettings settings(String json) {
    return Bodies.read(json, ShopSettings.class);
  }

  private Order admitOne() {
    Order order = store.add(TestOrder.of(100).unpaid());
    open.admit(order, limits);
    return order;
  }
}
