package dev.mizan.pricing.order.routes;

import dev.mizan.contracts.orders.SoldCartQuery;
import dev.mizan.data.definition.Registry;
import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.cart.OrderFacts;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.points.SoldCart;
import dev.mizan.engine.points.SoldLine;
import dev.mizan.pricing.catalogue.Catalogue;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Purchase;
import dev.mizan.pricing.order.model.Receipt;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.pricing.quote.CustomerFacts;
import dev.mizan.pricing.quote.Origin;
import dev.mizan.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tells the loyalty service what its conditions could see of an order, which events do not carry.
 */
@Path(SoldCartQuery.PATH)
@RolesAllowed(Roles.SERVICE)
@Singleton
public final class SoldCartResource {
  private final Orders orders;
  private final Registry registry;
  private final Catalogue catalogue;
  private final CustomerFacts customers;
  private final Shop shop;

  SoldCartResource(
      Orders orders, Registry registry, Catalogue catalogue, CustomerFacts customers, Shop shop) {
    this.orders = orders;
    this.registry = registry;
    this.catalogue = catalogue;
    this.customers = customers;
    this.shop = shop;
  }

  /** An order that is not there has no lines, since a failure would hold up its event for ever. */
  @POST
  public SoldCart facts(SoldCartQuery query) {
    Order order = orders.find(query.orderId()).orElse(null);
    if (order == null || order.receipt() == null) {
      return new SoldCart(
          shop.currency(),
          "",
          Instant.EPOCH,
          shop.zone(),
          List.of(),
          new SoldCart.Buyer(AccountType.RETAIL, OrderFacts.NONE, null));
    }
    Receipt receipt = order.receipt();
    Purchase.Request asked = order.purchase().request();
    List<SoldLine> lines = receipt.soldLines().orElseGet(() -> asListedToday(order.purchase()));
    SoldCart cart =
        new SoldCart(
            order.purchase().currency(),
            order.customerId(),
            order.createdAt(),
            shop.zone(),
            IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i).returning(order.state().refunded().part(i).units()))
                .toList(),
            receipt
                .soldTo()
                .orElseGet(
                    () ->
                        new SoldCart.Buyer(
                            asked.accountType(),
                            new Origin(asked.channel(), asked.storeId(), Map.of())
                                .facts(
                                    receipt.delivery(),
                                    receipt.delivery().address(),
                                    order.placement().method()),
                            null)));
    // The loyalty service was down as it was placed, so nobody knew that these would be wanted.
    return query.withCustomer() && cart.buyer().customer() == null
        ? cart.with(
            customers
                .add(
                    Customer.UNKNOWN,
                    order.customerId(),
                    CustomerFacts.KEPT_HERE,
                    order.createdAt())
                .await()
                .indefinitely())
        : cart;
  }

  private List<SoldLine> asListedToday(Purchase purchase) {
    Articles articles = registry.fresh(catalogue::articles).await().indefinitely();
    return purchase.lines().stream()
        .map(
            line -> {
              Article article = articles.variant(line.variantId());
              long unitPrice = line.basePrice() - line.ruleSaving() / line.quantity();
              return article != null
                  ? SoldLine.of(
                      article, line.basePrice(), unitPrice, line.quantity(), false, line.total(), 0)
                  : new SoldLine(
                      line.variantId(),
                      line.productId(),
                      List.of(),
                      null,
                      line.sellerId(),
                      Map.of(),
                      line.basePrice(),
                      unitPrice,
                      line.quantity(),
                      false,
                      line.total(),
                      0,
                      0);
            })
        .toList();
  }
}
