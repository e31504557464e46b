package dev.mizan.console.admin.goal;

import static dev.mizan.console.admin.goal.Questions.asking;
import static dev.mizan.console.admin.goal.Questions.count;
import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.kind.CommonFields;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.sheet.Field;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Pick;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lower prices for some goods: sales, which product pages show, and deals on units. */
final class GoodsGoals {
  private static final Field SET_PRICE = field("effect.setPrice", Scalar.AMOUNT).needed();
  private static final Field SALE_PERCENT =
      field("percentOff", Scalar.PERCENT).at("effects.percentOff").needed().when("type", "percent");
  private static final Field SALE_AMOUNT =
      field("amountOff", Scalar.AMOUNT).at("effects.amountOff").needed().when("type", "fixed");

  static final Goal SALE =
      new Goal(
          "sale",
          "tag",
          Layout.of(
              asking(
                  Questions.TYPE,
                  SALE_PERCENT,
                  SALE_AMOUNT,
                  Questions.CATEGORIES,
                  Questions.PRODUCTS),
              Questions.DATES,
              Questions.MORE),
          GoodsGoals::sale);

  static final Goal FLASH_SALE =
      new Goal(
          "flash-sale",
          "clock",
          Layout.of(
              asking(
                  Questions.TYPE,
                  SALE_PERCENT,
                  SALE_AMOUNT,
                  Questions.CATEGORIES,
                  Questions.PRODUCTS,
                  field("unitsInAll", Scalar.COUNT),
                  field("unitsEach", Scalar.COUNT),
                  field("maxUses", Scalar.COUNT).labelled("firstOrders")),
              Layout.section("timing", CommonFields.START, CommonFields.END.needed()),
              Questions.MORE),
          GoodsGoals::flashSale);

  static final Goal BUY_GET =
      new Goal(
          "buy-get",
          "box",
          Layout.of(
              asking(
                  count("buyQty", "buyQty", 2),
                  count("getQty", "getQty", 1),
                  Questions.CATEGORIES,
                  Questions.PRODUCTS,
                  field("effect.percentOff", Scalar.PERCENT)
                      .labelled("rewardPercent")
                      .needed()
                      .initially(100),
                  field("rewardIds", Pick.many(Source.PRODUCT))),
              Questions.DATES,
              Questions.MORE_OF_AN_OFFER),
          GoodsGoals::buyGet);

  static final Goal ANY_FOR_A_PRICE =
      new Goal(
          "any-for-a-price",
          "cash",
          Layout.of(
              asking(
                  count("getQty", "anyQty", 3),
                  SET_PRICE,
                  Questions.CATEGORIES,
                  Questions.PRODUCTS),
              Questions.DATES,
              Questions.MORE_OF_AN_OFFER),
          answers -> {
            ObjectNode deal = deal(answers, "productIds", "categoryIds");
            part(deal, "get", answers.get("getQty").asLong(), null);
            return Plan.of(new Plan.Draft(PromotionKinds.OFFERS, deal));
          });

  static final Goal BUNDLE =
      new Goal(
          "bundle",
          "bag",
          Layout.of(
              asking(
                  field("get", Pick.many(Source.PRODUCT)).labelled("bundled").needed(), SET_PRICE),
              Questions.DATES,
              Questions.MORE_OF_AN_OFFER),
          answers -> {
            ObjectNode deal = deal(answers);
            answers
                .get("get")
                .forEach(
                    id -> part(deal, "get", 1, Answers.test("line.productId", "in", List.of(id))));
            return Plan.of(new Plan.Draft(PromotionKinds.OFFERS, deal));
          });

  private GoodsGoals() {}

  private static Plan sale(Answers answers) {
    return Plan.of(
        new Plan.Draft(
            PromotionKinds.RULES,
            answers.promotion("effects", "maxUses").set("target", answers.goods())));
  }

  /**
   * A price rule reduces a whole line, so a limit of units takes a deal. That one leaves out what
   * another sale has reduced, since two sales never add up.
   */
  private static Plan flashSale(Answers answers) {
    if (!answers.has("unitsInAll") && !answers.has("unitsEach")) {
      return sale(answers);
    }
    ObjectNode deal = deal(answers, "productIds", "categoryIds").put("excludeDiscounted", true);
    part(deal.set("effect", answers.get("effects")), "get", 1, null);
    if (answers.has("unitsInAll")) {
      Answers.limit(deal, "units", answers.get("unitsInAll").asLong(), false);
    }
    if (answers.has("unitsEach")) {
      Answers.limit(deal, "units", answers.get("unitsEach").asLong(), true);
    }
    if (answers.has("maxUses")) {
      Answers.limit(deal, "orders", answers.get("maxUses").asLong(), false);
    }
    return Plan.of(new Plan.Draft(PromotionKinds.OFFERS, deal));
  }

  private static Plan buyGet(Answers answers) {
    boolean others = answers.has("rewardIds");
    ObjectNode deal = others ? deal(answers) : deal(answers, "productIds", "categoryIds");
    part(deal, "buy", answers.get("buyQty").asLong(), others ? answers.goods() : null);
    part(
        deal,
        "get",
        answers.get("getQty").asLong(),
        others ? Answers.test("line.productId", "in", answers.get("rewardIds")) : null);
    return Plan.of(new Plan.Draft(PromotionKinds.OFFERS, deal));
  }

  private static ObjectNode deal(Answers answers, String... names) {
    return answers.promotion(names).put("type", "DEAL").setAll(answers.only("effect"));
  }

  private static void part(ObjectNode deal, String side, long qty, @Nullable JsonNode of) {
    deal.withArrayProperty(side).addObject().put("qty", qty).set("of", of);
  }
}
