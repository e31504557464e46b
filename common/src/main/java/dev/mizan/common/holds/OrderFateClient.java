package dev.mizan.common.holds;

import dev.mizan.common.neighbour.Neighbours;
import dev.mizan.common.order.OrderFates;
import jakarta.inject.Singleton;
import java.util.List;

/** Asks pricing what became of orders. It blocks, and fails with a 503 while pricing is down. */
@Singleton
public final class OrderFateClient {
  private final Neighbours neighbours;

  OrderFateClient(Neighbours neighbours) {
    this.neighbours = neighbours;
  }

  /**
   * @param orderIds at most {@link OrderFates.Query#MAX_ORDERS}
   */
  public OrderFates fates(List<String> orderIds) {
    return neighbours
        .pricing()
        .post(OrderFates.Query.PATH, new OrderFates.Query(orderIds), OrderFates.class)
        .await()
        .indefinitely();
  }
}
