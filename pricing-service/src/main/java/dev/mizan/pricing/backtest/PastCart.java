package dev.mizan.pricing.backtest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.cart.Line;
import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.input.Value;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Purchase;
import dev.mizan.pricing.quote.Origin;
import dev.mizan.pricing.shipping.Delivery;
import dev.mizan.web.json.Json;
import java.time.Instant;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * @param id of the order or the invoice
 * @param number as people know it
 */
record PastCart(String id, String number, Instant at, Cart cart) {

  PastCart(String invoiceNumber, Instant at, Cart cart) {
    this(invoiceNumber, invoiceNumber, at, cart);
  }

  /** An item that the catalogue lacks, which only promotions on its id or on everything reach. */
  static Article unlisted(String id) {
    return new Article(
        id,
        id,
        null,
        null,
        List.of(),
        Map.of(),
        null,
        null,
        Titles.all(id),
        null,
        true,
        Map.of(),
        null);
  }

  static PastCart of(Order order, Articles catalogue) {
    Purchase purchase = order.purchase();
    Purchase.Request asked = purchase.request();
    List<Line> lines =
        purchase.lines().stream()
            .map(line -> lineOf(line, catalogue, purchase.currency()))
            .toList();
    Delivery delivery =
        order.receipt() == null ? Delivery.STORE_PICKUP : order.receipt().delivery();
    Cart cart =
        new Cart(
            purchase.currency(),
            lines,
            order.customerId(),
            asked.accountType(),
            asked.codes(),
            asked.shippingFee(),
            asked.declineGifts() ? DeclineGifts.ALL : DeclineGifts.NONE,
            new Origin(asked.channel(), asked.storeId(), Map.of())
                .facts(delivery, delivery.address(), order.placement().method()));
    return new PastCart(
        order.id(),
        Order.numberOf(order.id()),
        order.createdAt(),
        order.isAGuests() ? cart.asGuest() : cart);
  }

  private static Line lineOf(Purchase.Line line, Articles catalogue, Currency currency) {
    Purchase.Sent sent = line.sent();
    if (sent == null) {
      return Line.of(
          Objects.requireNonNullElseGet(
              catalogue.variant(line.variantId()), () -> unlisted(line.variantId())),
          line.basePrice(),
          line.quantity(),
          currency);
    }
    Map<String, Value> attributes = new HashMap<>();
    Json.read(sent.attributes(), JsonNode.class)
        .forEachEntry(
            (name, value) -> attributes.put(name, Json.MAPPER.convertValue(value, Value.class)));
    return new Line(
        new Article(
            line.productId(),
            line.variantId(),
            null,
            null,
            sent.categories(),
            attributes,
            sent.brandId(),
            line.sellerId(),
            Titles.all(line.variantId()),
            null,
            true,
            Map.of(),
            null),
        line.basePrice(),
        line.quantity(),
        sent.floor(),
        sent.id());
  }
}
