package dev.mizan.pricing.productfile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Value;
import dev.mizan.pricing.catalogue.Product;
import dev.mizan.web.binding.Binder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a product file: a row for each variant and currency. */
final class ProductColumns {
  static final CsvColumn PRODUCT_ID =
      CsvColumn.text("productId").orPerhaps("Handle", "Product Handle", "slug", "id", "Item Id");
  static final CsvColumn VARIANT_ID = CsvColumn.text("variantId");
  static final CsvColumn SKU =
      CsvColumn.text("sku", "Variant SKU")
          .orPerhaps("Reference", "Item Code", "Product Code", "Stock Code", "מק\"ט", "رمز المنتج");
  static final CsvColumn TITLE =
      CsvColumn.text("title")
          .orPerhaps(
              "Name",
              "Product Title",
              "Product Name",
              "Item Name",
              "שם באנגלית",
              "الاسم بالإنجليزية");
  static final CsvColumn TITLE_HE =
      CsvColumn.text("titleHe")
          .orPerhaps("שם בעברית", "שם המוצר", "שם מוצר", "שם הפריט", "שם פריט", "שם");
  static final CsvColumn TITLE_AR =
      CsvColumn.text("titleAr")
          .orPerhaps("الاسم بالعربية", "اسم المنتج", "أسم المنتج", "اسم الصنف", "الاسم");
  static final CsvColumn CATEGORY_ID = CsvColumn.text("categoryId");
  static final CsvColumn BRAND_ID =
      CsvColumn.text("brandId").orPerhaps("Brand", "Vendor", "Manufacturer");
  static final CsvColumn SELLER_ID = CsvColumn.text("sellerId");
  static final CsvColumn CURRENCY = CsvColumn.text("currency");
  static final CsvColumn PRICE =
      CsvColumn.number("price")
          .orPerhaps(
              "Regular price",
              "Variant Price",
              "Unit Price (retail)",
              "Retail price",
              "Selling price",
              "السعر",
              "מחיר");
  static final CsvColumn WHOLESALE_PRICE = CsvColumn.number("wholesalePrice");
  static final CsvColumn VAT_RATE = CsvColumn.number("vatRate");
  static final CsvColumn IS_ACTIVE = CsvColumn.text("isActive");
  static final CsvColumn FLOOR_PRICE = CsvColumn.number("floorPrice");
  static final CsvColumn CATEGORY_IDS = CsvColumn.text("categoryIds");
  static final CsvColumn ATTRIBUTES = CsvColumn.text("attributes");
  static final CsvColumn VARIANT_ATTRIBUTES = CsvColumn.text("variantAttributes");
  static final CsvColumn VARIANT_TITLE =
      CsvColumn.text("variantTitle", "Variant Name", "optionValues");
  static final CsvColumn OPTION_1 = option(1, "Size");
  static final CsvColumn OPTION_2 = option(2, "Color", "Colour");
  static final CsvColumn OPTION_3 = option(3);
  static final CsvColumn SALE_PRICE =
      CsvColumn.number("salePrice", "special_price", "מחיר מבצע", "سعر التخفيض", "السعر المخفض")
          .orPerhaps(
              "Discounted price",
              "Promo price",
              "Offer price",
              "מחיר במבצע",
              "מחיר המבצע",
              "מחיר אחרי הנחה",
              "מחיר לאחר הנחה",
              "سعر العرض",
              "سعر الخصم",
              "السعر بعد الخصم",
              "السعر بعد التخفيض");
  static final CsvColumn COMPARE_AT =
      CsvColumn.number("compareAtPrice", "Variant Compare At Price");
  static final CsvColumn SALE_START =
      CsvColumn.date(
              "saleStartAt",
              "Date sale price starts",
              "special_price_from_date",
              "special_from_date",
              "sale_price_dates_from",
              "Sale start",
              "Sale starts",
              "Sale start date",
              "Sale price start date",
              "Sale from",
              "תחילת מבצע",
              "תאריך תחילת מבצע",
              "تاريخ بداية التخفيض")
          .preferring(SaleDates.LIKE_A_START);
  static final CsvColumn SALE_END =
      CsvColumn.date(
              "saleEndAt",
              "Date sale price ends",
              "special_price_to_date",
              "special_to_date",
              "sale_price_dates_to",
              "Sale end",
              "Sale ends",
              "Sale end date",
              "Sale price end date",
              "Sale until",
              "סיום מבצע",
              "תאריך סיום מבצע",
              "تاريخ نهاية التخفيض")
          .preferring(SaleDates.LIKE_AN_END);
  static final CsvColumn CATEGORY_PATHS =
      CsvColumn.text("categoryPaths")
          .orPerhaps("Categories", "Category", "Categories (x,y,z...)", "product_type");
  static final CsvColumn TAXABLE = CsvColumn.text("taxable", "Variant Taxable");
  static final CsvColumn TAX_CLASS =
      CsvColumn.text("taxClass", "tax_class_name", "taxCategory", "Variant Tax Code");
  static final CsvColumn GIFT_CARD =
      CsvColumn.text("giftCard", "Is Gift Card", "Product Is Giftcard");
  static final CsvColumn DISCOUNTABLE = CsvColumn.text("discountable", "Product Discountable");
  static final CsvColumn MIN_QUANTITY =
      CsvColumn.text("minQuantity", "Minimal quantity", "Minimum quantity");
  static final CsvColumn MAX_QUANTITY = CsvColumn.text("maxQuantity", "Maximum quantity");
  static final CsvColumn ORDERABLE =
      CsvColumn.text("availableForOrder", "Available for order (0 = No, 1 = Yes)");
  static final CsvColumn STATUS =
      CsvColumn.text("status", "Product Status", "post_status", "state")
          .orPerhaps("סטטוס", "סטטוס מוצר", "מצב", "حالة المنتج", "الحالة");
  static final CsvColumn PUBLISHED =
      CsvColumn.text(
              "published",
              "active",
              "Active (0/1)",
              "enabled",
              "product_online",
              "Published on online store",
              "פעיל",
              "نشط",
              "مفعل")
          .orPerhaps("מפורסם", "פורסם", "מוצג באתר", "منشور", "فعال", "ظاهر");
  static final CsvColumn VISIBILITY =
      CsvColumn.text("visibility", "visible", "Visibility in catalog");

  /**
   * Set on a row that speaks for the product, and is a variant only where it has a price and no
   * other rows.
   */
  static final CsvColumn PARENT = CsvColumn.derived("parent");

  /** Set, to the reason, on a variant that is kept without a price and so cannot be bought. */
  static final CsvColumn UNPRICED = CsvColumn.derived("unpriced");

  /** Set to the type of a product that is not sold as plain goods. */
  static final CsvColumn OTHER_TYPE = CsvColumn.derived("otherType");

  /** Set where a product needs an option that adds to its price. */
  static final CsvColumn PRICED_OPTION = CsvColumn.derived("pricedOption");

  /** The number that another system keeps for a variant, whatever else of it changes. */
  static final CsvColumn EXTERNAL_ID = CsvColumn.derived("externalId");

  /** Set where no other variant of the product can have the row's title, or lack one as it does. */
  static final CsvColumn KNOWN_BY_TITLE = CsvColumn.derived("knownByTitle");

  /** Set on a variation whose parent is not in the file. */
  static final CsvColumn ORPHAN = CsvColumn.derived("orphan");

  static final List<CsvColumn> OPTIONS = List.of(OPTION_1, OPTION_2, OPTION_3);
  static final List<CsvColumn> SALE = List.of(SALE_PRICE, COMPARE_AT, SALE_START, SALE_END);

  /** What a variant's row leaves to its parent's. */
  static final List<CsvColumn> OF_THE_PARENT =
      List.of(TITLE, TITLE_HE, TITLE_AR, BRAND_ID, CATEGORY_PATHS, STATUS, PUBLISHED, VISIBILITY);

  /**
   * Without one of these a product would be sold when, or at a price that, the file does not mean.
   */
  static final Set<CsvColumn> TERMS_OF_SALE =
      Set.of(
          IS_ACTIVE,
          STATUS,
          PUBLISHED,
          VISIBILITY,
          ORDERABLE,
          CURRENCY,
          SALE_PRICE,
          COMPARE_AT,
          SALE_START,
          SALE_END,
          FLOOR_PRICE,
          VAT_RATE,
          TAXABLE,
          TAX_CLASS,
          GIFT_CARD,
          DISCOUNTABLE,
          MIN_QUANTITY,
          MAX_QUANTITY);

  static final String COST = "It is what the shop paid, and no selling price";

  private static final Set<String> ONLY_IN_PRESTASHOP =
      Set.of(
          "taxrulesid",
          "taxruleid",
          "onsale01",
          "active01",
          "reference",
          "supplierreference",
          "ecotax",
          "urlrewritten",
          "minimalquantity",
          "discountpercent");

  static final CsvLayout LAYOUT =
      new CsvLayout(
              List.of(
                  PRODUCT_ID,
                  VARIANT_ID,
                  SKU,
                  TITLE,
                  TITLE_HE,
                  TITLE_AR,
                  CATEGORY_ID,
                  BRAND_ID,
                  SELLER_ID,
                  CURRENCY,
                  PRICE,
                  WHOLESALE_PRICE,
                  VAT_RATE,
                  IS_ACTIVE,
                  FLOOR_PRICE,
                  CATEGORY_IDS,
                  ATTRIBUTES,
                  VARIANT_ATTRIBUTES,
                  VARIANT_TITLE,
                  OPTION_1,
                  OPTION_2,
                  OPTION_3,
                  SALE_PRICE,
                  COMPARE_AT,
                  SALE_START,
                  SALE_END,
                  CATEGORY_PATHS,
                  TAXABLE,
                  STATUS,
                  PUBLISHED,
                  VISIBILITY,
                  ORDERABLE,
                  TAX_CLASS,
                  GIFT_CARD,
                  DISCOUNTABLE,
                  MIN_QUANTITY,
                  MAX_QUANTITY,
                  PARENT,
                  UNPRICED,
                  OTHER_TYPE,
                  PRICED_OPTION,
                  EXTERNAL_ID,
                  ORPHAN,
                  KNOWN_BY_TITLE),
              List.of(
                  List.of(PRODUCT_ID, VARIANT_ID, SKU),
                  List.of(TITLE, TITLE_HE, TITLE_AR),
                  List.of(PRICE)))
          .leaving(COST, "cost", "Cost price", "Cost per item")
          .leaving(
              "A discount is not read; give the price after it as salePrice, or make a price rule",
              "Discount",
              "Discount amount",
              "Discount percent")
          .leavingIf(
              ProductColumns::isPrestaShops,
              "It is the date of a discount, which is not read",
              "Discount from (yyyy-mm-dd)",
              "Discount to (yyyy-mm-dd)")
          .leavingIf(
              ProductColumns::isPrestaShops,
              "In PrestaShop it is what the shop paid. If wholesale customers pay it, map it to wholesalePrice",
              "Wholesale price");

  private ProductColumns() {}

  /** A JSON object in a cell. */
  static @Nullable Map<String, Value> attributes(CsvRow row, CsvColumn column, Binder binder) {
    JsonNode cell = row.json(column);
    try {
      return cell == null
          ? null
          : binder
              .bind(JsonNodeFactory.instance.objectNode().set("attributes", cell), Attributes.class)
              .attributes();
    } catch (InvalidInput invalid) {
      throw row.bad(
          column,
          FileMessage.of(
              "NOT_ATTRIBUTES",
              "is no set of attributes: {0}",
              String.valueOf(invalid.getMessage())));
    }
  }

  /** Its own, or else its options. It never throws. */
  static @Nullable String variantTitle(CsvRow row) {
    String title =
        row.has(VARIANT_TITLE)
            ? row.peek(VARIANT_TITLE)
            : OPTIONS.stream().filter(row::has).map(row::peek).collect(Collectors.joining(" / "));
    return title.isEmpty() || (!row.has(VARIANT_TITLE) && title.equalsIgnoreCase("Default Title"))
        ? null
        : row.isOwn() ? title : RowIds.fitted(title, Product.MAX_TITLE);
  }

  /**
   * By a column that it alone has, or by its spelling left among headings that were renamed to
   * Mizan's.
   */
  private static boolean isPrestaShops(List<String> headings) {
    return !headings.contains(WHOLESALE_PRICE.name())
        && (headings.stream().map(CsvColumn::spelling).anyMatch(ONLY_IN_PRESTASHOP::contains)
            || (headings.contains("Wholesale price")
                && (headings.contains(PRICE.name()) || headings.contains(TITLE.name()))));
  }

  private static CsvColumn option(int number, String... aliases) {
    Stream<String> numbered =
        Stream.of("Option# Value", "Variant Option # Value", "Attribute # value(s)")
            .map(heading -> heading.replace("#", Integer.toString(number)));
    return CsvColumn.text(
        "option" + number, Stream.concat(numbered, Stream.of(aliases)).toArray(String[]::new));
  }

  private record Attributes(Map<String, Value> attributes) implements Body {}
}
