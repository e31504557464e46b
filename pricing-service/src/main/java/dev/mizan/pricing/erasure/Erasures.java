package dev.mizan.pricing.erasure;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import dev.mizan.contracts.orders.BalanceQuery;
import dev.mizan.contracts.orders.Erasure;
import dev.mizan.contracts.orders.Holder;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.money.Money;
import dev.mizan.pricing.cart.Carts;
import dev.mizan.pricing.checkout.OpenOrders;
import dev.mizan.pricing.customer.ErasedCustomers;
import dev.mizan.pricing.customer.PendingErasures;
import dev.mizan.pricing.customer.Profiles;
import dev.mizan.pricing.lifecycle.OrderMoves;
import dev.mizan.pricing.order.followup.HoldCalls;
import dev.mizan.pricing.order.followup.OrderFollowUps;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.pricing.order.store.PastOrders;
import dev.mizan.pricing.quote.CustomerFacts;
import dev.mizan.pricing.webhook.Deliveries;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.client.ServiceClients;
import dev.mizan.web.fitness.Unfit;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/**
 * Erases a customer from every service. Each step may be repeated, so what a crash cuts short is
 * simply run again. It blocks.
 */
@Singleton
public record Erasures(
    PendingErasures pending,
    Profiles profiles,
    Carts carts,
    OpenOrders open,
    PastOrders past,
    Orders orders,
    OrderMoves moves,
    OrderFollowUps followUps,
    HoldCalls holds,
    Deliveries deliveries,
    CustomerFacts customers,
    ErasedCustomers erased,
    ServiceClients services) {
  private static final Logger LOG = Logger.getLogger(Erasures.class);
  private static final int BATCH = 200;

  /** The wallet has heard of any that are older. */
  private static final int MOST_UNHEARD_OF = 10_000;

  /**
   * @throws ApiError where a part is down; the sweeper finishes an erasure that had begun
   */
  void erase(String customerId, boolean forfeit) {
    if (!forfeit && !pending.has(customerId)) {
      requireNoBalance(customerId);
    }
    run(pending.begin(customerId, forfeit));
  }

  record Balance(Currency currency, BigDecimal amount, long amountMinor) {}

  private void requireNoBalance(String customerId) {
    List<Balance> balances =
        services
            .loyalty()
            .post(BalanceQuery.PATH, new BalanceQuery(customerId), BalanceQuery.Answer.class)
            .await()
            .indefinitely()
            .balances()
            .stream()
            .map(
                left ->
                    new Balance(
                        left.currency(),
                        Money.major(left.amountMinor(), left.currency()),
                        left.amountMinor()))
            .toList();
    if (!balances.isEmpty()) {
      throw new ApiError(
          409,
          "BALANCE_REMAINS",
          balances.stream()
              .map(left -> left.amount().toPlainString() + " " + left.currency())
              .collect(
                  Collectors.joining(
                      " and ",
                      "This customer still has ",
                      " in store credit and gift cards. Pay that out and adjust it to zero, or send forfeit: true")),
          balances);
    }
  }

  /** An unpaid order counts, as it does in the holds, since it may yet be paid. */
  private void rememberOrders(PendingErasures.Pending erasure, Collection<Stage> newest) {
    long unpaid = Collections.frequency(newest, Stage.PENDING_PAYMENT);
    Customer.History history =
        customers
            .add(Customer.UNKNOWN, erasure.customerId(), CustomerFacts.KEPT_HERE, null)
            .await()
            .indefinitely()
            .history();
    pending
        .count(
            erasure,
            new ErasedCustomers.Counts(
                history.orderCount() + unpaid, history.everConfirmed() + unpaid))
        .ifPresent(counts -> erased.remember(erasure.customerId(), counts));
  }

  @Scheduled(
      identity = "erasures",
      every = "2s",
      concurrentExecution = SKIP,
      skipExecutionIf = Unfit.class)
  void finishWhatWasCutShort() {
    for (Optional<PendingErasures.Pending> due = pending.takeDue();
        due.isPresent();
        due = pending.takeDue()) {
      try {
        run(due.get());
      } catch (ApiError down) {
        LOG.warnf("An erasure will be tried again: %s", down.getMessage());
      }
    }
  }

  private void run(PendingErasures.Pending erasure) {
    String id = erasure.customerId();
    boolean forfeit = Boolean.TRUE.equals(erasure.forfeit());
    Map<String, Stage> newest = past.newestOf(id, MOST_UNHEARD_OF);
    rememberOrders(erasure, newest.values());
    profiles.deleteById(id);
    carts.deleteById(id);

    newest.forEach(
        (orderId, stage) -> {
          if (!stage.isShown()) {
            orders.find(orderId).map(moves::undo).ifPresent(followUps::finish);
          }
        });
    // First, so that the alias has its wallet before any event names it.
    holds
        .erase(
            Holder.LOYALTY, new Erasure(id, erasure.alias(), List.copyOf(newest.keySet()), forfeit))
        .await()
        .indefinitely();
    List<String> batch;
    do {
      batch = List.copyOf(past.newestOf(id, BATCH).keySet());
      for (Holder holder : List.of(Holder.PROMOTIONS, Holder.GIFT_INVENTORY, Holder.COUPON)) {
        holds
            .erase(holder, new Erasure(id, erasure.alias(), batch, forfeit))
            .await()
            .indefinitely();
      }
      batch.forEach(
          orderId -> orders.find(orderId).ifPresent(order -> orders.erase(order, erasure.alias())));
    } while (batch.size() == BATCH);
    open.forget(id);
    deliveries.forget(id);
    pending.end(erasure);
  }
}
