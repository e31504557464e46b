package dev.mizan.loyalty.order;

import dev.mizan.contracts.orders.SoldCartQuery;
import dev.mizan.engine.points.SoldCart;
import dev.mizan.web.client.ServiceClients;
import jakarta.inject.Singleton;

/**
 * Pricing, which keeps the facts of an order that its events leave out. It blocks, and fails with a
 * 503 while that is down.
 */
public interface OrderFactsSource {
  SoldCart soldCart(SoldCartQuery query);

  @Singleton
  record Remote(ServiceClients services) implements OrderFactsSource {
    @Override
    public SoldCart soldCart(SoldCartQuery query) {
      return services
          .pricing()
          .post(SoldCartQuery.PATH, query, SoldCart.class)
          .await()
          .indefinitely();
    }
  }
}
