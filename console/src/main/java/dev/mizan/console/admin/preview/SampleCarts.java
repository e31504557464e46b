package dev.mizan.console.admin.preview;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.admin.simulator.Trials;
import dev.mizan.console.api.Api;
import dev.mizan.console.settings.Settings;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes up carts and customers that a draft is likely to apply to. Only the API prices them. */
@Singleton
record SampleCarts(Api api, SampleShelf shelf, Settings settings, Clock clock) {
  private static final int CHOICES = 3;

  /** Other promotions may have lowered the cart by the time that a minimum is held against it. */
  private static final List<BigDecimal> MARGINS =
      List.of(new BigDecimal("1.5"), new BigDecimal("4"));

  private static final List<BigDecimal> MARGINS_UNDER_A_CEILING =
      List.of(BigDecimal.ONE, new BigDecimal("1.25"));

  /**
   * @param later the instant that it is priced at, where that is not now
   * @param pretended the customer or the order was made up to meet the conditions
   */
  record Trial(ObjectNode request, @Nullable Instant later, boolean pretended) {}

  /**
   * A few requests for a simulation, the likeliest first. Each is made only when it is asked for.
   *
   * @param asked has the drafts, and the items and the customer if the user chose any
   */
  Iterator<Trial> trials(ObjectNode asked, JsonNode promotion) {
    return IntStream.range(0, CHOICES * MARGINS.size())
        .mapToObj(
            attempt -> trial(asked.deepCopy(), promotion, attempt % CHOICES, attempt / CHOICES))
        .iterator();
  }

  private Trial trial(ObjectNode request, JsonNode promotion, int choice, int round) {
    JsonNode drafts = request.path("drafts");
    String currency = request.path("currency").asText(settings.currency());
    if (request.path("items").isEmpty()) {
      boolean capped = SampleItems.sums(promotion, choice).stream().anyMatch(Demand::isACeiling);
      ArrayNode items = request.putArray("items");
      new SampleItems(
              condition -> shelf.passing(condition, currency),
              choice,
              (capped ? MARGINS_UNDER_A_CEILING : MARGINS).get(round))
          .fill(promotion, drafts)
          .forEach(
              (variantId, quantity) ->
                  items.addObject().put("variantId", variantId).put("quantity", quantity));
    }
    SampleBuyer buyer = new SampleBuyer(promotion, choice);
    Instant now = clock.instant();
    Instant at = buyer.firstLive(now, settings.timeZone());
    // To the day, so that two trials which differ in nothing else are equal.
    buyer.describe(request, at.atZone(settings.timeZone()).truncatedTo(ChronoUnit.DAYS));
    Instant later = at.equals(now) ? null : at;
    if (later != null) {
      request.put("at", later.toString());
    }
    boolean needsAFee = Trials.reducesShipping(drafts);
    if (needsAFee || buyer.asksAboutShipping()) {
      shippingOptions(needsAFee, currency)
          .filter(buyer::accepts)
          .findFirst()
          .ifPresent(request::setAll);
    }
    return new Trial(request, later, buyer.isParticular() && !request.hasNonNull("customerId"));
  }

  private Stream<ObjectNode> shippingOptions(boolean feeFirst, String currency) {
    JsonNode offered = api.get("/shipping").as(JsonNode.class).orThrow();
    record Way(ObjectNode fields, boolean charged) {}
    List<Way> ways =
        new ArrayList<>(
            List.of(new Way(Documents.empty().put("shippingMode", "STORE_PICKUP"), false)));
    for (JsonNode area : offered.path("deliveryAreas")) {
      ways.add(
          new Way(
              Documents.empty()
                  .put("shippingMode", "DELIVERY")
                  .set("deliveryAreaId", area.get("id")),
              charges(area, currency)));
    }
    for (JsonNode point : offered.path("pickupPoints")) {
      ways.add(
          new Way(
              Documents.empty()
                  .put("shippingMode", "PICKUP_POINT")
                  .set("pickupPointId", point.get("id")),
              charges(point, currency)));
    }
    return ways.stream()
        .sorted(Comparator.comparing(way -> way.charged() != feeFirst))
        .map(Way::fields);
  }

  private static boolean charges(JsonNode option, String currency) {
    return option.path("feeMinor").asLong() > 0
        && option.path("currency").asText().equals(currency);
  }
}
