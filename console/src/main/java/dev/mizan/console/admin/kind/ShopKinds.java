package dev.mizan.console.admin.kind;

import static dev.mizan.console.admin.kind.CommonFields.ACTIVE;
import static dev.mizan.console.admin.kind.CommonFields.CURRENCY;
import static dev.mizan.console.admin.kind.CommonFields.NAME;
import static dev.mizan.console.admin.kind.CommonFields.NAME_AR;
import static dev.mizan.console.admin.kind.CommonFields.NAME_HE;
import static dev.mizan.console.admin.kind.CommonFields.TITLE;
import static dev.mizan.console.admin.kind.CommonFields.TITLE_AR;
import static dev.mizan.console.admin.kind.CommonFields.TITLE_HE;
import static dev.mizan.console.admin.sheet.Field.field;
import static dev.mizan.console.admin.sheet.Layout.section;
import static dev.mizan.console.admin.sheet.Scalar.AMOUNT;
import static dev.mizan.console.admin.sheet.Scalar.CODE;
import static dev.mizan.console.admin.sheet.Scalar.FLAG;
import static dev.mizan.console.admin.sheet.Scalar.PARAGRAPH;
import static dev.mizan.console.admin.sheet.Scalar.RATE;
import static dev.mizan.console.admin.sheet.Scalar.WHOLE;

import dev.mizan.console.admin.sheet.Choice;
import dev.mizan.console.admin.sheet.Field;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Pick;
import dev.mizan.console.admin.sheet.Rows;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Several;
import dev.mizan.console.admin.sheet.Source;
import dev.mizan.console.admin.sheet.Span;
import java.util.List;

/** Banners, the catalogue, shipping and the shop's settings. */
public final class ShopKinds {
  private static final String CATALOGUE = "CATALOG_WRITE";
  private static final Field PRICE_CURRENCY = CURRENCY.labelled("priceCurrency");

  static final Kind BANNERS =
      new Kind(
          "banners",
          "/admin/banners",
          "PROMOS_WRITE",
          "image",
          Kind.Nature.PLAIN,
          Layout.of(
              section(
                  "basics",
                  TITLE,
                  TITLE_AR,
                  TITLE_HE,
                  field("imageUrl", CODE),
                  field("linkUrl", CODE),
                  ACTIVE),
              section(
                  "advertises",
                  Field.oneOf("advertises", "campaignId", "offerId", "ruleId", "couponCode"),
                  advertised("campaignId", Source.CAMPAIGN),
                  advertised("offerId", Source.OFFER),
                  advertised("ruleId", Source.RULE),
                  advertised("couponCode", Source.CODE))),
          List.of("campaignId", "offerId", "ruleId", "couponCode"));

  private static final Rows PRICES =
      Rows.of(
          field("amount", AMOUNT).labelled("price").needed(),
          field("wholesaleAmount", AMOUNT),
          field("floorAmount", AMOUNT),
          PRICE_CURRENCY);

  private static final Rows VARIANTS =
      Rows.of(
          field("id", CODE).labelled("variantKey").needed(),
          field("sku", CODE),
          TITLE.labelled("variantTitle"),
          field("prices", PRICES).initially(Rows.ONE));

  static final Kind PRODUCTS =
      new Kind(
          "products",
          "/admin/products",
          CATALOGUE,
          "box",
          Kind.Nature.NAMED,
          Layout.of(
              section(
                  "basics",
                  field("id", CODE).labelled("productKey").needed().when("version", "0"),
                  TITLE,
                  TITLE_AR,
                  TITLE_HE,
                  ACTIVE),
              section(
                  "filing",
                  field("categoryId", Pick.one(Source.CATEGORY)),
                  field("categoryIds", Pick.many(Source.CATEGORY)).labelled("moreCategories"),
                  field("brandId", Pick.one(Source.BRAND)),
                  field("sellerId", Pick.one(Source.SELLER)),
                  field("vatRate", RATE).labelled("ownVatRate")),
              section("variants", field("variants", VARIANTS).needed().initially(Rows.ONE))),
          List.of("categoryId", "brandId", "sellerId"));

  static final Kind CATEGORIES =
      new Kind(
          "categories",
          "/admin/categories",
          CATALOGUE,
          "tag",
          Kind.Nature.NAMED,
          Layout.of(
              section(
                  "basics",
                  CommonFields.ID,
                  NAME,
                  NAME_AR,
                  NAME_HE,
                  field("parentId", Pick.one(Source.CATEGORY)))),
          List.of("parentId"));

  public static final Kind CUSTOMERS =
      new Kind(
          "customers",
          "/admin/customers",
          "CUSTOMERS_WRITE",
          "user",
          Kind.Nature.PROFILE,
          Layout.of(
              section(
                  "basics",
                  CommonFields.ID.labelled("customerKey"),
                  NAME,
                  field("email", CODE),
                  field("phone", CODE),
                  field("birthday", Scalar.DATE),
                  field("segments", Pick.many(Source.SEGMENT)))),
          List.of("email", "phone", "segments"));

  public static final Kind WEBHOOKS =
      new Kind(
          "webhooks",
          "/admin/webhooks",
          "WEBHOOKS_WRITE",
          "globe",
          Kind.Nature.PLAIN,
          Layout.of(
              section(
                  "basics",
                  field("url", CODE).needed(),
                  field("events", Pick.many(Source.EVENT)).needed(),
                  ACTIVE)),
          List.of("events"));

  static final Kind DELIVERY_AREAS = shipping("delivery-areas", "truck");
  static final Kind PICKUP_POINTS = shipping("pickup-points", "pin");

  static final Kind SETTINGS =
      new Kind(
          "settings",
          "/admin/settings",
          CATALOGUE,
          "settings",
          Kind.Nature.SETTINGS,
          Layout.of(
              section("vat", field("vatRate", RATE).needed(), field("vatIncludedInPrices", FLAG)),
              section(
                  "pricing",
                  field("ruleSelection", Choice.of("saving", "priority")),
                  field("holdTtl", new Span()).needed(),
                  field("publicWholesalePrices", FLAG)),
              section(
                  "checkout",
                  field("paymentMethods", Several.of("cod", "stripe", "external")).needed(),
                  field("shippingModes", Several.of("DELIVERY", "PICKUP_POINT", "STORE_PICKUP"))
                      .needed()),
              section(
                  "transfer",
                  field("transferInstructions", PARAGRAPH),
                  field("transferInstructionsHe", PARAGRAPH),
                  field("transferInstructionsAr", PARAGRAPH),
                  field("transferDays", WHOLE)),
              section(
                  "limits",
                  field("maxOpenOrders", WHOLE).needed(),
                  field("maxUndeliveredCodOrders", WHOLE).needed(),
                  field("maxCodAmount", AMOUNT),
                  field("maxGiftQuantity", WHOLE),
                  field("maxCodes", WHOLE).needed(),
                  field("weekStartsOn", new Choice(Several.WEEKDAYS.values())))),
          List.of());

  private ShopKinds() {}

  private static Field advertised(String path, Source source) {
    return field(path, Pick.one(source)).needed().when("advertises", path);
  }

  private static Kind shipping(String slug, String icon) {
    Layout layout =
        Layout.of(
            section(
                "basics",
                NAME.needed(),
                NAME_AR,
                NAME_HE,
                field("fee", AMOUNT).needed(),
                PRICE_CURRENCY,
                ACTIVE));
    return new Kind(
        slug, "/admin/" + slug, CATALOGUE, icon, Kind.Nature.PLAIN, layout, List.of("fee"));
  }
}
