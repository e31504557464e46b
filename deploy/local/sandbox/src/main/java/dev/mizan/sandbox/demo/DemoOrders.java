package dev.mizan.sandbox.demo;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A month of made-up orders, the same at every start, so that charts and backtests have something
 * to show.
 */
final class DemoOrders {
  static final String CALLER = "shop-server";

  private static final int DAYS = 29;
  private static final int SHOPPERS = 14;
  private static final List<String> VARIANTS =
      List.of(
          "mug-blue",
          "mug-sand",
          "teapot",
          "bowl",
          "coffee-250g",
          "coffee-1kg",
          "espresso",
          "tea",
          "olive-oil",
          "dates",
          "honey",
          "tablecloth",
          "candle",
          "soap-olive",
          "soap-laurel",
          "towel",
          "bath-salts");

  private DemoOrders() {}

  static List<Step> steps() {
    Random random = new Random(7);
    List<Step> steps = new ArrayList<>();
    for (int daysAgo = DAYS; daysAgo > 0; daysAgo--) {
      for (int left = daysAgo % 3 == 0 ? 2 : 1; left > 0; left--) {
        int number = 1_001 + steps.size();
        ObjectNode order = order(random, daysAgo);
        steps.add(
            new Step(
                "order-" + number,
                "PUT /integration/orders/demo-" + number,
                order.at("/customer/id").asText(),
                CALLER,
                null,
                null,
                order));
      }
    }
    return steps;
  }

  private static ObjectNode order(Random random, int daysAgo) {
    ObjectNode order =
        JsonNodeFactory.instance
            .objectNode()
            .put("confirmed", true)
            .put("placedAt", "${day-%s}T%s:30".formatted(daysAgo, 10 + random.nextInt(10)));
    int shopper = random.nextInt(SHOPPERS);
    order.putObject("customer").put("id", shopper < 2 ? "demo-vip" : "demo-shopper-" + shopper);
    order.putObject("shipping").put("fee", 20);
    if (random.nextInt(5) == 0) {
      order.put("couponCode", random.nextBoolean() ? "SAVE15" : "SHIPFREE");
    }
    ArrayNode lines = order.putArray("lines");
    random
        .ints(2 + random.nextInt(3), 0, VARIANTS.size())
        .distinct()
        .boxed()
        .toList()
        .forEach(
            index ->
                lines
                    .addObject()
                    .put("id", VARIANTS.get(index))
                    .put("quantity", 1 + random.nextInt(3)));
    return order;
  }
}
