package dev.mizan.pricing.erasure;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import dev.mizan.contracts.orders.Erasure;
import dev.mizan.contracts.orders.Holder;
import dev.mizan.pricing.cart.Carts;
import dev.mizan.pricing.checkout.OpenOrders;
import dev.mizan.pricing.customer.PendingErasures;
import dev.mizan.pricing.customer.Profiles;
import dev.mizan.pricing.lifecycle.OrderMoves;
import dev.mizan.pricing.order.followup.HoldCalls;
import dev.mizan.pricing.order.followup.OrderFollowUps;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.pricing.order.store.PastOrders;
import dev.mizan.pricing.webhook.Deliveries;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.fitness.Unfit;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    Deliveries deliveries) {
  private static final Logger LOG = Logger.getLogger(Erasures.class);
  private static final int BATCH = 200;

  /** The wallet has heard of any that are older. */
  private static final int MOST_UNHEARD_OF = 10_000;

  /**
   * @throws ApiError where a part is down; the sweeper then finishes it
   */
  void erase(String customerId) {
    run(pending.begin(customerId));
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
    profiles.deleteById(id);
    carts.deleteById(id);
    Map<String, Stage> newest = past.newestOf(id, MOST_UNHEARD_OF);
    newest.forEach(
        (orderId, stage) -> {
          if (!stage.isShown()) {
            orders.find(orderId).map(moves::undo).ifPresent(followUps::finish);
          }
        });
    // First, so that the alias has its wallet before any event names it.
    holds
        .erase(Holder.LOYALTY, new Erasure(id, erasure.alias(), List.copyOf(newest.keySet())))
        .await()
        .indefinitely();
    List<String> batch;
    do {
      batch = List.copyOf(past.newestOf(id, BATCH).keySet());
      for (Holder holder : List.of(Holder.PROMOTIONS, Holder.GIFT_INVENTORY, Holder.COUPON)) {
        holds.erase(holder, new Erasure(id, erasure.alias(), batch)).await().indefinitely();
      }
      batch.forEach(
          orderId -> orders.find(orderId).ifPresent(order -> orders.erase(order, erasure.alias())));
    } while (batch.size() == BATCH);
    open.forget(id);
    deliveries.forget(id);
    pending.end(erasure);
  }
}
