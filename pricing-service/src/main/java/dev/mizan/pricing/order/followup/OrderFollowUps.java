package dev.mizan.pricing.order.followup;

import com.mongodb.MongoException;
import dev.mizan.contracts.orders.Holder;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.pricing.cart.Carts;
import dev.mizan.pricing.order.lifecycle.Decision;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * What follows a change of an order outside its document. All of it may be done twice, and what
 * fails is made up for: by the cleanup sweeper, or for a cancelled order by its event.
 */
@Singleton
public record OrderFollowUps(Orders orders, HoldCalls holds, Carts carts) {
  private static final Logger LOG = Logger.getLogger(OrderFollowUps.class);

  /**
   * @throws ApiError where a part is down
   */
  public void finish(Order order) {
    finish(order, order.claims().holders());
  }

  /** For a caller whose own work is done, and who answers so whatever comes of this. */
  public Order tryToFinish(Order order) {
    tryToFinish(order, order.claims().holders());
    return order;
  }

  /**
   * @param holders those that may hold something
   */
  public void tryToFinish(Order order, List<Holder> holders) {
    try {
      finish(order, holders);
    } catch (ApiError | MongoException down) {
      leave(order, down);
    }
  }

  /** Starts to release the holds of a cancelled or undone order, and does not wait. */
  public void startReleasing(Order order) {
    if (isAbandoned(order)) {
      holds
          .release(order, order.claims().holders())
          .subscribe()
          .with(released -> {}, down -> leave(order, down));
    }
  }

  /** Does nothing unless the order was made from the stored cart, and is checked out. */
  public void emptyCartOf(Order order) {

    if (order.isCheckedOut() && order.placement().cartRevision() != null) {
      carts.takeOut(order.customerId(), order.id(), order.goods());
    }
  }

  private void finish(Order order, List<Holder> holders) {
    if (isAbandoned(order)) {
      holds.release(order, holders).await().indefinitely();
    }
    if (order.state().looseEnds()) {
      emptyCartOf(order);
      orders.change(order, OrderFollowUps::tied);
    }
  }

  private static Decision tied(Order order, Instant now) {
    return order.state().looseEnds()
        ? Decision.Change.silent(order.with(order.state().next(now).withLooseEnds(false)))
        : Decision.KEEP;
  }

  private static boolean isAbandoned(Order order) {
    return order.stage().outcome() == OrderOutcome.CANCELLED && !order.wasConfirmed();
  }

  private static void leave(Order order, Throwable cause) {
    LOG.infof("What follows order %s is left for later: %s", order.id(), cause.getMessage());
  }
}
