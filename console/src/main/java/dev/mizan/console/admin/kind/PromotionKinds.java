package dev.mizan.console.admin.kind;

import static dev.mizan.console.admin.kind.CommonFields.ACTIVE;
import static dev.mizan.console.admin.kind.CommonFields.AUDIENCE;
import static dev.mizan.console.admin.kind.CommonFields.BUDGET;
import static dev.mizan.console.admin.kind.CommonFields.CATEGORIES;
import static dev.mizan.console.admin.kind.CommonFields.CURRENCY;
import static dev.mizan.console.admin.kind.CommonFields.EXCLUSIONS;
import static dev.mizan.console.admin.kind.CommonFields.MIN_ORDER;
import static dev.mizan.console.admin.kind.CommonFields.NAME;
import static dev.mizan.console.admin.kind.CommonFields.NAME_AR;
import static dev.mizan.console.admin.kind.CommonFields.NAME_HE;
import static dev.mizan.console.admin.kind.CommonFields.PRODUCTS;
import static dev.mizan.console.admin.kind.CommonFields.SHARING;
import static dev.mizan.console.admin.kind.CommonFields.TARGET;
import static dev.mizan.console.admin.kind.CommonFields.TIMING;
import static dev.mizan.console.admin.kind.CommonFields.WHEN;
import static dev.mizan.console.admin.kind.CommonFields.amountValue;
import static dev.mizan.console.admin.kind.CommonFields.perSpend;
import static dev.mizan.console.admin.kind.CommonFields.percentValue;
import static dev.mizan.console.admin.kind.CommonFields.tiers;
import static dev.mizan.console.admin.sheet.Field.field;
import static dev.mizan.console.admin.sheet.Layout.folded;
import static dev.mizan.console.admin.sheet.Layout.section;
import static dev.mizan.console.admin.sheet.Scalar.AMOUNT;
import static dev.mizan.console.admin.sheet.Scalar.CODE;
import static dev.mizan.console.admin.sheet.Scalar.FLAG;
import static dev.mizan.console.admin.sheet.Scalar.PERCENT;
import static dev.mizan.console.admin.sheet.Scalar.TEXT;
import static dev.mizan.console.admin.sheet.Scalar.WHOLE;

import dev.mizan.console.admin.sheet.Choice;
import dev.mizan.console.admin.sheet.ConditionBuilder;
import dev.mizan.console.admin.sheet.Field;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.OneOf;
import dev.mizan.console.admin.sheet.Pick;
import dev.mizan.console.admin.sheet.Rows;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Source;
import dev.mizan.engine.promotion.OfferType;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The five kinds of promotion. */
public final class PromotionKinds {
  private static final String BUY_GET = "BUY_X_GET_Y";
  private static final String DEAL = "DEAL";
  private static final Rows PARTS =
      Rows.of(
          field("qty", WHOLE).labelled("partUnits").needed(),
          field("of", ConditionBuilder.ON_LINE).labelled("partOf"));
  private static final Field UNLOCKING_CODE = field("couponCode", CODE).labelled("unlockCode");
  private static final Field LOWEST_FIRST =
      field("priority", WHOLE).labelled("lowestFirst").initially(100);

  public static final Kind RULES =
      promotion(
          "rules",
          "/admin/promotions/rules",
          "tag",
          section(
              "basics",
              NAME,
              field("priority", WHOLE).labelled("highestFirst").initially(0),
              field("active", FLAG).labelled("isActive").initially(true)),
          section(
              "benefit",
              Field.oneOf(
                  "effects",
                  "effects.percentOff",
                  "effects.amountOff",
                  "effects.specialPrice",
                  OneOf.NONE),
              effect("effects.percentOff", PERCENT),
              effect("effects.amountOff", AMOUNT),
              effect("effects.specialPrice", AMOUNT),
              field("effects.badge", TEXT),
              field("effects.giftSku", Pick.one(Source.SKU))),
          section(
              "conditions",
              field("conditions.productId", Pick.one(Source.PRODUCT)),
              field("conditions.variantId", Pick.variantOf("conditions.productId")),
              field("conditions.categoryId", Pick.one(Source.CATEGORY)),
              field("conditions.brandId", Pick.one(Source.BRAND)),
              field("conditions.minQty", WHOLE),
              field("conditions.accountType", Choice.of(Choice.ANY, "retail", "wholesale")),
              field("conditions.couponCode", CODE).labelled("unlockCode"),
              TARGET),
          section(
              "limits",
              field("maxUses", WHOLE).labelled("usageLimit"),
              field("conditions.currency", Scalar.CURRENCY)),
          TIMING,
          AUDIENCE,
          SHARING);

  public static final Kind CAMPAIGNS =
      promotion(
          "campaigns",
          "/admin/campaigns",
          "megaphone",
          section("basics", NAME, LOWEST_FIRST, ACTIVE),
          section(
              "benefit",
              field("type", Choice.of("percent", "fixed")),
              percentValue("percent"),
              amountValue("fixed"),
              perSpend("fixed"),
              tiers("percent", "fixed"),
              field("appliesTo", Choice.of("all", "products", "categories")),
              PRODUCTS.needed().when("appliesTo", "products"),
              CATEGORIES.needed().when("appliesTo", "categories"),
              TARGET),
          section("limits", BUDGET, CURRENCY),
          TIMING,
          EXCLUSIONS,
          AUDIENCE,
          SHARING);

  public static final Kind COUPONS =
      promotion(
          "coupons",
          "/admin/coupons",
          "ticket",
          section("basics", field("code", CODE).needed(), NAME, ACTIVE, field("issuedOnly", FLAG)),
          section(
              "benefit",
              field("type", Choice.of("percent", "fixed", "unlock")),
              percentValue("percent"),
              amountValue("fixed"),
              MIN_ORDER.when("type", "percent", "fixed"),
              field("maxDiscount", AMOUNT).when("type", "percent", "fixed"),
              perSpend("fixed"),
              tiers("percent", "fixed")),
          section(
              "limits",
              field("usageLimit", WHOLE),
              field("usagePerUser", WHOLE),
              BUDGET,
              CURRENCY,
              LOWEST_FIRST),
          TIMING,
          folded("targets", PRODUCTS, CATEGORIES, TARGET),
          folded(
              "customers",
              field("customerIds", Scalar.CUSTOMERS),
              field("firstOrderOnly", FLAG),
              WHEN),
          EXCLUSIONS,
          SHARING);

  public static final Kind OFFERS =
      promotion(
          "offers",
          "/admin/offers",
          "percent",
          section(
              "basics",
              NAME,
              NAME_AR,
              NAME_HE,
              LOWEST_FIRST,
              ACTIVE,
              field("stackable", FLAG).initially(true)),
          section(
              "benefit",
              field("type", Choice.of(offerTypes(type -> true))),
              percentValue(offerTypes(type -> type.value() == OfferType.Value.PERCENT)),
              amountValue(offerTypes(type -> type.value() == OfferType.Value.AMOUNT)),
              perSpend("FIXED_OFF"),
              tiers("PERCENT_OFF", "FIXED_OFF"),
              field("freeShippingFrom", AMOUNT).when("type", "PERCENT_OFF", "FIXED_OFF"),
              field("buy", PARTS).when("type", DEAL),
              field("get", PARTS).needed().when("type", DEAL),
              Field.oneOf(
                      "effect",
                      "effect.percentOff",
                      "effect.amountOff",
                      "effect.unitPrice",
                      "effect.setPrice")
                  .when("type", DEAL),
              offerEffect("effect", "percentOff", PERCENT),
              offerEffect("effect", "amountOff", AMOUNT),
              offerEffect("effect", "unitPrice", AMOUNT).labelled("specialPrice"),
              offerEffect("effect", "setPrice", AMOUNT).labelled("specialPrice"),
              field("pick", Choice.of(Choice.ANY, "cheapest", "dearest", "each"))
                  .when("type", DEAL),
              field("maxSets", WHOLE).when("type", DEAL),
              Field.oneOf("shippingEffect", "effect.percentOff", "effect.amountOff", "effect.fee")
                  .when("type", "SHIPPING_OFF"),
              offerEffect("shippingEffect", "percentOff", PERCENT),
              offerEffect("shippingEffect", "amountOff", AMOUNT),
              offerEffect("shippingEffect", "fee", AMOUNT),
              UNLOCKING_CODE,
              field("minTotal", AMOUNT).labelled("minOrderTotal"),
              field("maxDiscount", AMOUNT)
                  .when("type", offerTypes(type -> type != OfferType.BUY_X_GET_Y)),
              field("buyProductId", Pick.one(Source.PRODUCT)).when("type", BUY_GET),
              field("buyVariantId", Pick.variantOf("buyProductId")).when("type", BUY_GET),
              field("buyQty", WHOLE).initially(1).when("type", BUY_GET),
              field("getQty", WHOLE).labelled("giftQty").initially(1).when("type", BUY_GET),
              field("getProductId", Pick.one(Source.PRODUCT))
                  .labelled("giftProductId")
                  .needed()
                  .when("type", BUY_GET),
              field("getVariantId", Pick.variantOf("getProductId"))
                  .labelled("giftVariantId")
                  .when("type", BUY_GET)),
          section(
              "limits",
              BUDGET.when("type", offerTypes(type -> type != OfferType.BUY_X_GET_Y)),
              CURRENCY),
          TIMING,
          folded("targets", PRODUCTS, CATEGORIES, TARGET),
          EXCLUSIONS,
          AUDIENCE,
          SHARING);

  public static final Kind GIFTS =
      promotion(
          "gifts",
          "/admin/gifts",
          "gift",
          section("basics", NAME, ACTIVE),
          section(
              "benefit",
              field("giftProductId", Pick.one(Source.PRODUCT)).needed(),
              field("giftVariantId", Pick.variantOf("giftProductId")),
              field("qty", WHOLE).labelled("giftQty").initially(1)),
          section(
              "conditions",
              MIN_ORDER,
              UNLOCKING_CODE,
              CURRENCY,
              field("requiredProductId", Pick.one(Source.PRODUCT)),
              field("requiredCategoryId", Pick.one(Source.CATEGORY))),
          TIMING,
          AUDIENCE,
          SHARING);

  public static final Kind GROUPS =
      new Kind(
          "groups",
          "/admin/promotion-groups",
          "PROMOS_WRITE",
          "scale",
          Kind.Nature.NAMED,
          Layout.of(
              section(
                  "basics",
                  CommonFields.ID,
                  NAME,
                  field("max", WHOLE).labelled("groupMax"),
                  field("notWith", Pick.many(Source.GROUP)))),
          List.of("max", "notWith"));

  private PromotionKinds() {}

  private static Field effect(String path, Scalar control) {
    return field(path, control).needed().when("effects", path);
  }

  private static Field offerEffect(String chooser, String name, Scalar control) {
    return field(chooser + "." + name, control)
        .at("effect." + name)
        .needed()
        .when(chooser, "effect." + name);
  }

  private static Kind promotion(String slug, String path, String icon, Layout.Section... sections) {
    return new Kind(
        slug, path, "PROMOS_WRITE", icon, Kind.Nature.PROMOTION, Layout.of(sections), List.of());
  }

  private static String[] offerTypes(Predicate<OfferType> wanted) {
    return Arrays.stream(OfferType.values())
        .filter(wanted.and(type -> type != OfferType.MANUAL))
        .map(OfferType::name)
        .toArray(String[]::new);
  }
}
