package dev.mizan.loyalty.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.MongoException;
import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.contracts.orders.OrderStatus;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.engine.time.Span;
import dev.mizan.loyalty.ProgrammeTest;
import dev.mizan.loyalty.TestOrder;
import dev.mizan.loyalty.activity.Adjustment;
import dev.mizan.loyalty.ledger.Balance;
import dev.mizan.loyalty.ledger.Entry;
import dev.mizan.loyalty.ledger.EntryType;
import dev.mizan.loyalty.model.SimpleCustomer.Terms;
import dev.mizan.loyalty.paging.Dated;
import dev.mizan.loyalty.purchase.Standing;
import dev.mizan.loyalty.wallet.Wallet;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Years of random shopping, with events that come twice, late or never, on a store whose connection
 * drops in the middle of writes. After every step each wallet must equal the simple model's.
 */
class WalletModelTest extends ProgrammeTest {
  private static final int STEPS = Integer.getInteger("model.steps", 1_200);

  private final List<SimpleCustomer> customers = new ArrayList<>();
  private final List<TestOrder> open = new ArrayList<>();
  private final List<OrderEvent> inTransit = new ArrayList<>();
  private final List<OrderEvent> heard = new ArrayList<>();
  private final Map<String, Terms> termsOfOrder = new HashMap<>();
  private final Map<String, List<Entry>> ledgers = new HashMap<>();
  private Random random;
  private Terms terms;
  private long settingsVersion;
  private int step;
  private boolean sawDebt;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void theWalletEqualsASimpleModelThroughYearsOfShopping(long seed) {
    random = new Random(seed);
    Instant start = shop.clock.instant();
    shop.set("{'tiers': [{'name': 'Gold', 'minSpend': 3000, 'cashbackPercent': 5}]}");
    shop.campaign("{'trigger': 'ORDER', 'points': 40, 'minOrderTotal': 300}");
    shop.campaign("{'trigger': 'ORDER', 'multiplier': 1.5}");
    changeSettings();
    for (step = 0; step < STEPS; step++) {
      if (step % 150 == 0) {
        join();
      }
      passTime();
      for (int actions = random.nextInt(3); actions >= 0; actions--) {
        act();
        settle();
      }
      active().forEach(this::compare);
    }
    heard.forEach(shop::hear);
    customers.forEach(this::compare);

    assertThat(Duration.between(start, shop.clock.instant()).toDays()).isGreaterThan(3 * 365);
    assertThat(sawDebt).isTrue();
    assertThat(ledgers.values().stream().flatMap(List::stream).map(Entry::type).distinct())
        .containsAll(
            Stream.of(EntryType.values()).filter(type -> type != EntryType.WELCOME).toList());
    ledgers
        .values()
        .forEach(
            ledger ->
                assertThat(ledger)
                    .extracting(entry -> entry.cause().key())
                    .doesNotHaveDuplicates());
  }

  private void act() {
    SimpleCustomer customer = pick(active());
    int dice = random.nextInt(100);
    if (dice < 14) {
      checkOut(customer);
    } else if (dice < 50 && !open.isEmpty()) {
      moveOn(pick(open));
    } else if (dice < 84 && !inTransit.isEmpty()) {
      OrderEvent event = inTransit.remove(random.nextInt(inTransit.size()));
      if (random.nextInt(12) > 0) {
        hear(event);
      }
    } else if (dice < 89 && !heard.isEmpty()) {
      hear(pick(heard));
    } else if (dice < 94) {
      adjust(customer);
    } else if (dice < 99) {
      review(customer);
    } else {
      changeSettings();
    }
  }

  private void join() {
    SimpleCustomer inviter = customers.isEmpty() ? null : customers.get(customers.size() - 1);
    SimpleCustomer friend = new SimpleCustomer("c" + customers.size(), inviter);
    customers.add(friend);
    if (inviter != null) {
      shop.referrals.accept(friend.id, new CouponCode(shop.wallet(inviter.id).referralCode()));
    }
  }

  private void changeSettings() {
    terms =
        new Terms(
            pick(List.of(5L, 10L, 25L)),
            random.nextInt(5),
            1 + random.nextInt(12),
            random.nextInt(30));
    settingsVersion =
        shop.set(
            "{'pointValue': %s, 'cashbackPercent': %d, 'validity': 'P%dM', 'returnWindow': 'P%dD'}"
                .formatted(
                    BigDecimal.valueOf(terms.agorotAPoint(), 2),
                    terms.percent(),
                    terms.validMonths(),
                    terms.windowDays()));
  }

  private void passTime() {
    shop.clock.advance(
        Duration.ofMinutes(1 + random.nextInt(random.nextInt(25) == 0 ? 50_000 : 1_500)));
    shop.timers.wakeDue();
    settle();
  }

  private void settle() {
    Instant now = shop.clock.instant();
    customers.forEach(customer -> customer.advanceTo(now));
    customers.forEach(customer -> customer.settleWithInviter(now));
  }

  private void checkOut(SimpleCustomer customer) {
    TestOrder order =
        shop.order(customer.id, 10_00 + random.nextInt(400_00))
            .line("s2", random.nextInt(200_00))
            .shipping(random.nextInt(2) * 25_00L);
    if (random.nextBoolean()) {
      order.pricedUnder(settingsVersion);
    }
    long wanted = Math.max(0, customer.wallet.available()) + pick(List.of(0, 0, 1, -20, -200));
    long points = Math.min(wanted, order.total() / terms.agorotAPoint());
    if (points > 0 && random.nextInt(4) > 0) {
      order.paidWith(points, points * terms.agorotAPoint());
      boolean held = untilAcknowledged(() -> shop.hold(order)) == null;
      assertThat(held).as("hold at step %d", step).isEqualTo(customer.hold(order.id, points));
      if (!held) {
        return;
      }
    }
    termsOfOrder.put(order.id, terms);
    open.add(order);
    inTransit.add(order.place());
  }

  private void moveOn(TestOrder order) {
    int dice = random.nextInt(10);
    if (order.status() == OrderStatus.PENDING_PAYMENT) {
      inTransit.add(dice < 8 ? order.confirm() : order.cancel());
      if (dice == 9) {
        perform(() -> shop.holds.release(order.id));
        customer(order.customerId).release(order.id);
      }
    } else if (order.status() == OrderStatus.CONFIRMED && dice < 8) {
      inTransit.add(dice == 0 ? order.cancel() : order.deliver());
    } else if (dice < 2) {
      open.remove(order);
    } else {
      inTransit.add(
          switch (random.nextInt(4)) {
            case 0 -> order.refundLine(0, order.left(0));
            case 1 -> order.refundShipping();
            case 2 -> order.refund(order.left());
            default -> order.refund(1 + random.nextLong(order.left()));
          });
    }
    if (order.left() == 0 || order.status() == OrderStatus.CANCELLED) {
      open.remove(order);
    }
  }

  private void hear(OrderEvent event) {
    perform(() -> shop.hear(event));
    // A referral whose passing on was cut off would otherwise start its life a step later.
    shop.wallets.apply(event.customerId(), account -> {});
    heard.add(event);
    customer(event.customerId()).hear(event, termsOfOrder.get(event.id()), shop.clock.instant());
  }

  private void adjust(SimpleCustomer customer) {
    long points = random.nextInt(300) - 100L;
    if (points == 0 || (points < 0 && customer.wallet.available() + points < 0)) {
      return;
    }
    int days = 1 + random.nextInt(500);
    String key = "k" + random.nextLong();
    Adjustment adjustment =
        new Adjustment(customer.id, points, "test", Span.parse("P" + days + "D"), null);
    perform(() -> shop.adjust(key, adjustment));
    if (points > 0) {
      Instant expiry = shop.clock.instant().plus(Duration.ofDays(days));
      customer.wallet.earn("adjustment:" + key, expiry, points);
    } else {
      customer.wallet.take(-points);
      customer.wallet.total += points;
    }
  }

  private void review(SimpleCustomer customer) {
    String product = "p" + random.nextLong();
    for (String id : List.of(product, product, "again-" + product)) {
      perform(
          () ->
              shop.activity(
                  "{'id': '%s', 'type': 'REVIEW_APPROVED', 'customerId': '%s', 'productId': '%s'}"
                      .formatted(id, customer.id, product)));
    }
    Instant expiry = SimpleCustomer.months(shop.clock.instant(), terms.validMonths());
    customer.wallet.earn("review:" + product, expiry, 10);
  }

  private void compare(SimpleCustomer customer) {
    SimpleWallet model = customer.wallet;
    Instant now = shop.clock.instant();
    Wallet wallet = shop.wallets.read(customer.id);
    Standing standing = wallet.standing();
    String where = customer.id + " at step " + step;
    assertThat(wallet.purse().balance())
        .as(where)
        .isEqualTo(new Balance(model.total, model.used, model.expired));
    assertThat(List.of(wallet.available(), standing.held(), standing.pending(), standing.spend()))
        .as(where)
        .containsExactly(
            model.available(), customer.held(), customer.pending(), customer.spend(now, now));
    Map<Instant, Long> lots =
        shop.wallets.look(
            customer.id,
            account ->
                account
                    .ledger()
                    .lots()
                    .collect(Collectors.toMap(Dated::at, Dated::amount, Long::sum)));
    assertThat(lots).as(where).isEqualTo(model.byExpiry());

    List<Entry> ledger = ledgers.computeIfAbsent(customer.id, absent -> new ArrayList<>());
    int unseen = (int) wallet.purse().entries() - ledger.size();
    if (unseen > 0) {
      ledger.addAll(shop.archive.history(customer.id, Long.MAX_VALUE, unseen));
    }
    assertThat(ledger.stream().mapToLong(Entry::points).sum())
        .as(where)
        .isEqualTo(model.available());
    sawDebt |= model.debt() > 0;
  }

  private void perform(Runnable request) {
    untilAcknowledged(Executors.callable(request));
  }

  /** Repeats a request whose outcome is unknown, as its real sender would. */
  private <T> T untilAcknowledged(Callable<T> request) {
    Random faults = new Random(random.nextLong());
    shop.store.failWhen(() -> faults.nextInt(20) == 0);
    try {
      return request.call();
    } catch (MongoException dropped) {
      return untilAcknowledged(request);
    } catch (Exception unexpected) {
      throw new AssertionError(unexpected);
    } finally {
      shop.store.heal();
    }
  }

  /** The first customer stays for all the years, beside the two newest. */
  private List<SimpleCustomer> active() {
    int count = customers.size();
    return Stream.of(0, Math.max(0, count - 2), count - 1).distinct().map(customers::get).toList();
  }

  private SimpleCustomer customer(String id) {
    return customers.get(Integer.parseInt(id.substring(1)));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
