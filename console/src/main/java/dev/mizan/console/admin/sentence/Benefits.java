package dev.mizan.console.admin.sentence;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.sheet.Source;
import dev.mizan.console.admin.sheet.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a promotion gives, and on which goods. */
record Benefits(Wording wording, Goods goods) {
  String of(Kind kind, JsonNode promotion) {
    String on = goods.of(promotion);
    return switch (kind.slug()) {
      case "rules" ->
          rule(promotion.path("effects"), on.isEmpty() ? say("sentence.everything") : on);
      case "gifts" ->
          with(
              gift(promotion.path("qty"), promotion.path("giftProductId"), Source.PRODUCT),
              "sentence.holding",
              on);
      case "challenges" -> challenge(promotion, on);
      default -> ofType(promotion, on);
    };
  }

  String money(JsonNode amount) {
    return wording.words().money(amount.decimalValue(), wording.currency());
  }

  private String ofType(JsonNode promotion, String on) {
    JsonNode effect = promotion.path("effect");
    return switch (promotion.path("type").asText()) {
      case "unlock" -> say("sentence.unlocks");
      case "FREE_SHIPPING" -> with(say("sentence.freeShipping"), "sentence.holding", on);
      case "SHIPPING_OFF" ->
          with(
              effect.hasNonNull("fee")
                  ? say("sentence.shippingFor", money(effect.get("fee")))
                  : say("sentence.shippingOff", size(effect)),
              "sentence.holding",
              on);
      case "BUY_X_GET_Y" ->
          with(
              gift(promotion.path("getQty"), promotion.path("getProductId"), Source.PRODUCT),
              "sentence.forEvery",
              say(
                  "sentence.times",
                  promotion.path("buyQty").asLong(1),
                  goods
                      .names(promotion.path("buyVariantId"), Source.VARIANT)
                      .findFirst()
                      .or(
                          () ->
                              goods
                                  .names(promotion.path("buyProductId"), Source.PRODUCT)
                                  .findFirst())
                      .orElse(on.isEmpty() ? say("sentence.anything") : on)));
      case "DEAL" ->
          reducesEachUnit(promotion)
              ? rule(effect, on.isEmpty() ? say("sentence.everything") : on)
              : with(deal(promotion, effect), "sentence.on", on);
      default -> withShipping(discount(promotion, on), promotion.path("freeShippingFrom"));
    };
  }

  /** Such a deal is a sale whose units are counted. */
  private static boolean reducesEachUnit(JsonNode deal) {
    return deal.path("buy").isEmpty()
        && deal.path("get").size() == 1
        && deal.at("/get/0/qty").asLong() == 1
        && !deal.at("/get/0/of").isObject()
        && (deal.at("/effect/percentOff").isNumber() || deal.at("/effect/amountOff").isNumber());
  }

  private String withShipping(String discount, JsonNode from) {
    return from.isNumber()
        ? discount + say("admin.comma") + " " + say("sentence.andFreeShipping", money(from))
        : discount;
  }

  private String rule(JsonNode effects, String on) {
    List<String> parts = new ArrayList<>();
    if (effects.hasNonNull("specialPrice")) {
      parts.add(on + " " + say("sentence.each", money(effects.get("specialPrice"))));
    } else if (effects.hasNonNull("percentOff") || effects.hasNonNull("amountOff")) {
      parts.add(
          say(
                  effects.hasNonNull("percentOff") ? "sentence.offGoods" : "sentence.offEach",
                  size(effects))
              + " "
              + on);
    }
    if (effects.hasNonNull("giftSku")) {
      parts.add(
          with(
              gift(MissingNode.getInstance(), effects.get("giftSku"), Source.SKU),
              "sentence.holding",
              on));
    }
    return parts.isEmpty()
        ? with(say("sentence.badge", effects.path("badge").asText()), "sentence.on", on)
        : wording.words().allOf(parts);
  }

  private String discount(JsonNode promotion, String on) {
    boolean percent =
        promotion.path("type").asText().toLowerCase(Locale.ROOT).startsWith("percent");
    Function<JsonNode, String> size =
        value -> percent ? wording.words().percent(value.decimalValue()) : money(value);
    JsonNode value = promotion.path("value");
    if (promotion.hasNonNull("perSpend")) {
      return with(
          say("sentence.perSpend", size.apply(value), money(promotion.get("perSpend"))),
          "sentence.on",
          on);
    } else if (promotion.path("tiers").isEmpty()) {
      return say("sentence.offGoods", size.apply(value))
          + " "
          + (on.isEmpty() ? say("sentence.theOrder") : on);
    }
    Stream<String> base =
        value.decimalValue().signum() > 0
            ? Stream.of(say("sentence.off", size.apply(value)))
            : Stream.empty();
    Stream<String> tiers =
        promotion
            .get("tiers")
            .valueStream()
            .map(
                tier ->
                    tier.hasNonNull("minUnits")
                        ? say("sentence.off", size.apply(tier.path("value")))
                            + " "
                            + say("sentence.fromUnits", tier.get("minUnits").asLong())
                        : say(
                            "sentence.tier",
                            size.apply(tier.path("value")),
                            money(tier.path("minSpend"))));
    return with(wording.words().anyOf(Stream.concat(base, tiers).toList()), "sentence.on", on);
  }

  private String deal(JsonNode deal, JsonNode effect) {
    String reward;
    if (effect.hasNonNull("setPrice")) {
      reward = say("sentence.forPrice", money(effect.get("setPrice")));
    } else if (effect.hasNonNull("unitPrice")) {
      reward = say("sentence.each", money(effect.get("unitPrice")));
    } else {
      reward =
          effect.path("percentOff").asInt() == 100
              ? say("sentence.free")
              : say("sentence.atOff", size(effect));
    }
    String rewarded = parts(deal.path("get")) + " " + reward;
    return say("sentence.buy")
        + " "
        + (deal.path("buy").isEmpty()
            ? rewarded
            : parts(deal.get("buy")) + " " + say("sentence.andGet") + " " + rewarded);
  }

  private String parts(JsonNode parts) {
    return wording
        .words()
        .allOf(
            parts
                .valueStream()
                .map(
                    part -> {
                      String of = goods.passing(part.path("of"));
                      return wording.words().number(part.path("qty").asLong())
                          + (of.isEmpty() ? "" : " × " + of);
                    })
                .toList());
  }

  private String challenge(JsonNode challenge, String on) {
    JsonNode gives = challenge.path("gives");
    String counts = challenge.path("counts").asText();
    String prize = say("sentence.prize.code");
    if (gives.hasNonNull("points")) {
      prize = say("members.points", gives.get("points").asLong());
    } else if (gives.hasNonNull("credit")) {
      prize = say("sentence.prize.credit", money(gives.get("credit")));
    }
    JsonNode goal = challenge.path("goal");
    String reached =
        counts.equals("spend")
            ? say("sentence.goal.spend", money(goal))
            : say("sentence.goal." + counts, goal.asLong());
    return with(
        say(
            challenge.path("repeats").asBoolean() ? "sentence.prize.every" : "sentence.prize.once",
            prize,
            reached),
        "sentence.on",
        on);
  }

  private String gift(JsonNode qty, JsonNode id, Source source) {
    String name = goods.names(id, source).findFirst().orElse("");
    return say(
        "sentence.gift", qty.asLong(1) == 1 ? name : say("sentence.times", qty.asLong(), name));
  }

  private String size(JsonNode effect) {
    return effect.hasNonNull("percentOff")
        ? wording.words().percent(effect.get("percentOff").decimalValue())
        : money(effect.path("amountOff"));
  }

  private String with(String benefit, String joinKey, String on) {
    return on.isEmpty() ? benefit : benefit + " " + say(joinKey) + " " + on;
  }

  private String say(String key, Object... arguments) {
    return wording.words().say(key, arguments);
  }
}
