package dev.mizan.pricing.checkout;

import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.OutcomeReader;
import dev.mizan.pricing.settings.ShopSettings;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import java.util.List;

/** Limits the orders that hold a promotion for one customer before any money has come. */
@Singleton
public final class OpenOrders {
  private final SeatList unpaid;
  private final SeatList undelivered;

  OpenOrders(MongoDatabase database, OutcomeReader outcomeReader) {
    unpaid =
        new SeatList(
            database.getCollection("unpaidOrders", SeatList.Seats.class),
            outcomeReader,
            stage -> stage.outcome() == OrderOutcome.OPEN);
    undelivered =
        new SeatList(
            database.getCollection("undeliveredOrders", SeatList.Seats.class),
            outcomeReader,
            stage -> stage == Stage.PLACING || stage == Stage.CONFIRMED);
  }

  /** Refuses early, before anything is held. */
  void requireRoom(String customerId, ShopSettings limits) {
    if (!unpaid.hasRoom(customerId, limits.maxOpenOrders())) {
      throw tooManyUnpaid(limits);
    }
  }

  void admit(Order order, ShopSettings limits) {
    int mostUndelivered = limits.mostUndeliveredCodOrders();
    if (order.placement().expiresAt() != null) {
      if (!unpaid.tryTake(order, limits.maxOpenOrders())) {
        throw tooManyUnpaid(limits);
      }
    } else if (order.purchase().amountDue() > 0) {
      if (!undelivered.tryTake(order, mostUndelivered)) {
        throw tooMany(
            "You have "
                + mostUndelivered
                + " orders to pay for on delivery; pay for this one in another way");
      }
    }
  }

  public void forget(String customerId) {
    List.of(unpaid, undelivered).forEach(list -> list.seats().deleteOne(Filters.eq(customerId)));
  }

  private static ApiError tooManyUnpaid(ShopSettings limits) {
    return tooMany(
        "You have " + limits.maxOpenOrders() + " unpaid orders; pay or cancel one first");
  }

  private static ApiError tooMany(String message) {
    return new ApiError(429, "TOO_MANY_OPEN_ORDERS", message);
  }
}
