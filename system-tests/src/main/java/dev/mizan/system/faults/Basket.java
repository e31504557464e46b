package dev.mizan.system.faults;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.testkit.http.Json;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** What a customer asks to buy. */
record Basket(
    Aisle aisle, Map<Good, Integer> quantities, Code code, boolean takesGifts, long points) {
  private static final int FEWEST_POINTS = 50;
  private static final List<Good> GOODS = List.of(Good.values());

  static Basket random(Aisle aisle, Random random) {
    Map<Good, Integer> quantities = new EnumMap<>(Good.class);
    for (int pick = 0; pick < 2; pick++) {
      quantities.put(GOODS.get(random.nextInt(GOODS.size())), 1 + random.nextInt(2));
    }
    int roll = random.nextInt(100);
    Code code =
        roll < 16 ? Code.COUNTED : roll < 28 ? Code.BUDGETED : roll < 40 ? Code.BOTH : Code.NONE;
    long points = random.nextInt(4) == 0 ? FEWEST_POINTS + random.nextInt(300) : 0;
    return new Basket(aisle, quantities, code, true, points);
  }

  static Basket ofOne(Aisle aisle, Good good, Code code) {
    return new Basket(aisle, Map.of(good, 1), code, good == Good.WITH_GIFT, 0);
  }

  /** What the customer tries next after a refusal. Empty where nothing here explains it. */
  Optional<Basket> after(String refusal) {
    return switch (refusal) {
      case "COUPON_LIMIT_REACHED", "COUPON_USER_LIMIT_REACHED" ->
          onlyIf(code != Code.NONE, new Basket(aisle, quantities, Code.NONE, takesGifts, points));
      case "GIFT_OUT_OF_STOCK" ->
          onlyIf(earnsGift(), new Basket(aisle, quantities, code, false, points));
      case "POINTS_INSUFFICIENT" ->
          onlyIf(points > 0, new Basket(aisle, quantities, code, takesGifts, 0));
      case "PRICE_CHANGED", "TOO_MANY_OPEN_ORDERS" -> Optional.of(this);
      default -> Optional.empty();
    };
  }

  private static Optional<Basket> onlyIf(boolean explained, Basket next) {
    return explained ? Optional.of(next) : Optional.empty();
  }

  boolean earnsGift() {
    return takesGifts && quantities.containsKey(Good.WITH_GIFT);
  }

  ObjectNode body() {
    ObjectNode body =
        Json.object(
            "{shippingMode: 'STORE_PICKUP', declineGifts: ?, points: ?}", !takesGifts, points);
    ArrayNode items = body.putArray("items");
    quantities.forEach(
        (good, quantity) ->
            items.addObject().put("variantId", aisle.sku(good)).put("quantity", quantity));
    return withCodes(body);
  }

  /** The same as a shop's own server sends it, with every other good inline. */
  ObjectNode lines(String customerId) {
    ObjectNode body =
        Json.object(
            "{customer: {id: ?}, declineGifts: ?, points: ?}", customerId, !takesGifts, points);
    ArrayNode lines = body.putArray("lines");
    quantities.forEach(
        (good, quantity) -> {
          ObjectNode line = lines.addObject().put("id", aisle.sku(good)).put("quantity", quantity);
          if (lines.size() % 2 == 1) {
            line.put("unitPrice", Aisle.major(good.priceMinor))
                .putArray("categoryIds")
                .add(aisle.name());
          }
        });
    return withCodes(body);
  }

  private ObjectNode withCodes(ObjectNode body) {
    ArrayNode codes = body.putArray("couponCodes");
    Stream.of(Code.COUNTED, Code.BUDGETED)
        .filter(code::includes)
        .map(aisle::code)
        .forEach(codes::add);
    return body;
  }
}
