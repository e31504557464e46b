package dev.mizan.pricing.order.store;

import static dev.mizan.pricing.order.TestOrder.EXPIRY;
import static dev.mizan.pricing.order.TestOrder.NOW;
import static dev.mizan.pricing.order.TestOrder.amount;
import static dev.mizan.pricing.order.TestOrder.changed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import dev.mizan.contracts.claims.CouponClaim;
import dev.mizan.contracts.claims.GiftClaim;
import dev.mizan.contracts.claims.LimitClaim;
import dev.mizan.contracts.claims.PointsClaim;
import dev.mizan.contracts.claims.PromotionsClaim;
import dev.mizan.contracts.orders.Holder;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.promotion.Kind;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.order.TestOrder;
import dev.mizan.pricing.order.lifecycle.Lifecycle;
import dev.mizan.pricing.order.model.Claims;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Receipt;
import dev.mizan.pricing.order.model.RefundTo;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.pricing.settings.ShippingMode;
import dev.mizan.pricing.shipping.Address;
import dev.mizan.pricing.shipping.Delivery;
import dev.mizan.web.api.Listing;
import dev.mizan.web.json.Json;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.types.Binary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OrdersTest {
  @RegisterExtension final StoredOrders store = new StoredOrders();
  private final Orders orders = store.orders;
  private final PastOrders past = new PastOrders(store.database);
  private final OrderLists lists = new OrderLists(store.database, text -> List.of());

  @Test
  void anOrderIsReadAsItWasWritten() {
    Currency shekel = Currency.getInstance("ILS");
    Claims claims =
        new Claims(
            new PointsClaim(50),
            new PromotionsClaim(
                Set.of("r"), List.of(new PromotionsClaim.Spend("c", 5)), List.of(), shekel),
            new GiftClaim(List.of(new GiftClaim.Item(new GiftKey("pen", null), 2))),
            new CouponClaim(
                "k",
                new CouponCode("été5"),
                7,
                shekel,
                List.of(new CouponClaim("j", new CouponCode("B"), 1, shekel))),
            List.of(new LimitClaim(Holder.COUPON, "limit:k", 1, 5, true)));
    Order order = TestOrder.of(900).promotion(Kind.RULE, "r", 1, 0).holding(claims).confirmed();

    Order stored = store.add(TestOrder.refunded(order, amount(100)));

    assertThat(orders.find(order.id())).contains(stored);
    assertThat(orders.insert(order)).isFalse();
  }

  @Test
  void racingRefundsNeverExceedWhatWasPaidAndEachIsAnnounced() throws InterruptedException {
    Order order = store.add(TestOrder.of(1_000).confirmed());

    long made =
        StoredOrders.winnersOf(
            20,
            i ->
                orders.change(
                    order,
                    (o, now) -> Lifecycle.refund(o, amount(300), RefundTo.AS_PAID, "r" + i, now)));

    assertThat(made).isEqualTo(3);
    assertThat(orders.require(order.id()).state().refunded().cash()).isEqualTo(900);
    await()
        .until(
            () ->
                store.kafka.history().stream()
                    .map(
                        sent ->
                            Json.read(
                                new String(sent.value(), StandardCharsets.UTF_8), JsonNode.class))
                    .map(event -> event.at("/data/refunded/amountMinor").asLong())
                    .collect(Collectors.toSet()),
            Set.of(300L, 600L, 900L)::equals);
  }

  @Test
  void anExpiryThatReadTheOrderBeforeItsConfirmationChangesNothing() {
    Order seen = store.add(TestOrder.of(1_000).unpaid());
    orders.change(seen, Lifecycle::confirm);
    store.clock.set(EXPIRY);

    assertThat(orders.change(seen, Lifecycle::expire).stage()).isEqualTo(Stage.CONFIRMED);
    assertThat(due(OrderTask.EXPIRY)).isEmpty();
  }

  @Test
  void aTaskIsHandedToOneSweeperAndAgainIfThatOneDies() {
    Order order = store.add(TestOrder.of(1_000).unpaid());
    assertThat(due(OrderTask.EXPIRY)).isEmpty();

    store.clock.set(EXPIRY);
    assertThat(due(OrderTask.EXPIRY)).containsExactly(order.id());
    assertThat(due(OrderTask.EXPIRY)).isEmpty();

    store.clock.advance(Duration.ofSeconds(5));
    assertThat(due(OrderTask.EXPIRY)).containsExactly(order.id());
  }

  @Test
  void aCheckoutThatDiedStaysHiddenAndFallsDueAtItsDeadline() {
    Order order = store.add(TestOrder.of(1_000).hidden(PaymentMethod.COD));

    assertThatThrownBy(() -> orders.require(order.id())).hasMessageContaining("There is no order");
    assertThat(lists.page(query(null, 50), null).data()).isEmpty();
    assertThat(due(OrderTask.CLEANUP)).isEmpty();
    store.clock.set(order.placement().deadline());
    assertThat(due(OrderTask.CLEANUP)).containsExactly(order.id());
  }

  @Test
  void onlyAConfirmedOrderThatWasNotCancelledCountsAsAnEarlierOne() {
    store.add(TestOrder.of(100).by("waiting").unpaid());
    store.add(changed(Lifecycle.cancel(TestOrder.of(100).by("cancelled").confirmed(), NOW)));
    store.add(TestOrder.refunded(TestOrder.of(100).by("refunded").confirmed(), amount(100)));
    store.add(TestOrder.of(100).by("bought").confirmed());

    assertThat(
            Stream.of("new", "waiting", "cancelled", "refunded", "bought").filter(past::hasOrdered))
        .containsExactly("refunded", "bought");
  }

  @Test
  void pagesHoldEachOrderOnceThoughManyShareAnInstant() {
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      ids.add(store.add(TestOrder.of(100).at(NOW.plusSeconds(i / 3)).confirmed()).id());
    }

    List<Order> listed = new ArrayList<>();
    String cursor = null;
    do {
      Listing<Order> page = lists.page(query(cursor, 2), "dana");
      listed.addAll(page.data());
      cursor = page.page().next();
    } while (cursor != null);

    assertThat(listed).extracting(Order::id).containsExactlyInAnyOrderElementsOf(ids);
    assertThat(listed).extracting(Order::createdAt).isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aBacktestReadsTheSalesOfItsRangeOldestFirst() {
    store.add(TestOrder.of(100).at(NOW.minusMillis(1)).confirmed());
    store.add(TestOrder.of(100).unpaid());
    String first = store.add(TestOrder.of(100).confirmed()).id();
    String last = store.add(TestOrder.of(100).at(EXPIRY).confirmed()).id();

    List<String> read = new ArrayList<>();
    past.forEachSale(NOW, EXPIRY, order -> read.add(order.id()));

    assertThat(read).containsExactly(first, last);
    assertThat(past.count(NOW, EXPIRY)).isEqualTo(2);
  }

  @Test
  void anOrderOfTheFirstReleaseIsGivenItsKeysAndIsThenFound() {
    Order order = TestOrder.of(100).confirmed();
    Address address =
        new Address(
            "Dána Levi-Cohen", "02-123-4567", "Haifa", "Sea", null, null, null, null, null, null);
    orders.insert(
        order.granted(
            order.claims(),
            new Receipt(
                new Binary(new byte[0]),
                new Delivery(ShippingMode.DELIVERY, "a", null, "A", address, 0),
                null,
                null)));
    store
        .database
        .getCollection("orders")
        .updateMany(Filters.empty(), Updates.unset(OrderSearch.NUMBER));
    List<String> keys = List.of("#" + Order.numberOf(order.id()), "cohen DANA", "+972 2 123 4567");
    assertThat(keys).allMatch(key -> found(key).isEmpty());

    new OrderSearch(store.database).addMissingKeys();

    assertThat(keys).allMatch(key -> found(key).equals(List.of(order.id())));
    assertThat(List.of("Dana Levy", ".*", "4567")).allMatch(key -> found(key).isEmpty());
    assertThat(orders.require(order.id()).receipt().delivery().address()).isEqualTo(address);
  }

  private List<String> found(String text) {
    return lists
        .page(new OrderQuery(null, null, null, null, null, 50, null, text), null)
        .map(Order::id)
        .data();
  }

  private List<String> due(OrderTask task) {
    List<String> ids = new ArrayList<>();
    orders.forEachDue(task, order -> ids.add(order.id()));
    return ids;
  }

  private static OrderQuery query(String cursor, int limit) {
    return new OrderQuery(null, null, null, null, cursor, limit, null, null);
  }
}
