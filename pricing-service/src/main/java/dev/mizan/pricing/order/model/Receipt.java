package dev.mizan.pricing.order.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.data.store.Gzip;
import dev.mizan.engine.input.Levelled;
import dev.mizan.engine.points.SoldCart;
import dev.mizan.engine.points.SoldLine;
import dev.mizan.engine.promotion.OfferType;
import dev.mizan.pricing.quote.QuoteView;
import dev.mizan.pricing.shipping.Delivery;
import dev.mizan.web.json.Json;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.bson.types.Binary;
import org.jspecify.annotations.Nullable;

/**
 * What only the order's own page shows, so that sweepers and reports can leave it unread.
 *
 * @param pricing the quote's JSON, packed
 * @param lines the JSON of its {@link SoldLine}s, packed; null for a guest, and in an order that
 *     was stored without them
 * @param buyer the JSON of its {@link SoldCart.Buyer}; null likewise, and once erased
 */
public record Receipt(
    Binary pricing, Delivery delivery, @Nullable Binary lines, @Nullable String buyer) {

  private static final String OFFERS = "/meta/appliedOffers";
  private static final String REAL_TYPE = "mizanType";

  public static Receipt of(QuoteView quote, Delivery delivery, @Nullable SoldCart sold) {
    byte[] json =
        Json.write(
                quote.meta().appliedOffers().stream()
                        .anyMatch(offer -> offer.type().level() > Levelled.FIRST)
                    ? forTheFirstLevel(quote)
                    : quote)
            .getBytes(StandardCharsets.UTF_8);
    return new Receipt(
        new Binary(Gzip.pack(json)),
        delivery,
        sold == null
            ? null
            : new Binary(Gzip.pack(Json.write(sold.lines()).getBytes(StandardCharsets.UTF_8))),
        sold == null ? null : Json.write(sold.buyer()));
  }

  public Optional<List<SoldLine>> soldLines() {
    return Optional.ofNullable(lines)
        .map(
            packed ->
                List.of(
                    Json.read(
                        new String(Gzip.unpack(packed.getData()), StandardCharsets.UTF_8),
                        SoldLine[].class)));
  }

  public Optional<SoldCart.Buyer> soldTo() {
    return Optional.ofNullable(buyer).map(json -> Json.read(json, SoldCart.Buyer.class));
  }

  public QuoteView quote() {
    String json = new String(Gzip.unpack(pricing.getData()), StandardCharsets.UTF_8);
    if (!json.contains(REAL_TYPE)) {
      return Json.read(json, QuoteView.class);
    }
    JsonNode stored = Json.read(json, JsonNode.class);
    stored
        .at(OFFERS)
        .forEach(
            offer ->
                ((ObjectNode) offer)
                    .set("type", offer.get(offer.has(REAL_TYPE) ? REAL_TYPE : "type")));
    return Json.MAPPER.convertValue(stored, QuoteView.class);
  }

  /**
   * That release fails on a type of offer that it does not know, and with it a whole list of
   * orders.
   */
  private static JsonNode forTheFirstLevel(QuoteView quote) {
    ObjectNode tree = Json.tree(quote);
    tree.at(OFFERS)
        .forEach(
            offer ->
                ((ObjectNode) offer)
                    .put(REAL_TYPE, offer.get("type").asText())
                    .put("type", OfferType.FIXED_OFF.name()));
    return tree;
  }
}
