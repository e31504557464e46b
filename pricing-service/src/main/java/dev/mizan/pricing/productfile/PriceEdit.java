package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.COMPARE_AT;
import static dev.mizan.pricing.productfile.ProductColumns.EXTERNAL_ID;
import static dev.mizan.pricing.productfile.ProductColumns.FLOOR_PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.PRODUCT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_END;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_START;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
import static dev.mizan.pricing.productfile.ProductColumns.VARIANT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.WHOLESALE_PRICE;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.contracts.imports.PromotionImport;
import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.data.imports.ImportedPromotions;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.pricing.catalogue.Product;
import dev.mizan.web.json.Json;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Currency;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of one variant in one currency. A sale price becomes a price rule on the regular
 * price.
 */
final class PriceEdit {
  private final Currency currency;
  private final CsvRow first;
  private final MergedCell<BigDecimal> amount = new MergedCell<>();
  private final MergedCell<BigDecimal> wholesale = new MergedCell<>();
  private final MergedCell<BigDecimal> floor = new MergedCell<>();
  private final MergedCell<ObjectNode> sale = new MergedCell<>();

  PriceEdit(Currency currency, CsvRow first) {
    this.currency = currency;
    this.first = first;
  }

  void add(CsvRow row, ZoneId zone) {
    if (Stream.of(VARIANT_ID, SKU, EXTERNAL_ID).noneMatch(row::has)
        && row.cells().unread() != first.cells().unread()) {
      throw row.bad(
          PRODUCT_ID,
          FileMessage.of(
              "VARIANTS_ALIKE",
              "is in row {0} too, and no column that is read tells the two apart; add a sku, or map that column to variantTitle",
              first.number()));
    }
    BigDecimal price = amount(row, PRICE);
    BigDecimal wholesalePrice = amount(row, WHOLESALE_PRICE);
    BigDecimal floorPrice = amount(row, FLOOR_PRICE);
    BigDecimal asked = row.require(PRICE, price);
    BigDecimal regular = asked.max(Objects.requireNonNullElse(amount(row, COMPARE_AT), asked));
    BigDecimal reduced = amount(row, SALE_PRICE);
    if (reduced != null && (reduced.signum() == 0 || reduced.compareTo(asked) > 0)) {
      row.warn(
          FileMessage.of(
              "SALE_NOT_LOWER", "The sale price is 0 or above the regular price, and is not read"));
    } else if (reduced != null) {
      asked = reduced;
    }
    amount.hear(row, PRICE, regular);
    wholesale.hear(row, WHOLESALE_PRICE, wholesalePrice);
    floor.hear(row, FLOOR_PRICE, floorPrice);
    sale.hear(row, SALE_PRICE, asked.compareTo(regular) < 0 ? sale(row, asked, zone) : null);
  }

  Optional<ImportPreview.Sale> sale(String variantId) {
    return Optional.ofNullable(sale.over(null))
        .map(
            patch ->
                new ImportPreview.Sale(
                    variantId,
                    currency,
                    patch.at("/effects/specialPrice").decimalValue(),
                    instant(patch, "startAt"),
                    instant(patch, "endAt")));
  }

  /** Empty where the file has no column for a sale, and so leaves the rule alone. */
  Optional<PromotionImport.Edit> saleRule(String variantId) {
    if (!first.mentions(SALE_PRICE) && !first.mentions(COMPARE_AT)) {
      return Optional.empty();
    }
    ObjectNode patch = sale.over(null);
    if (patch != null) {
      patch
          .putObject("conditions")
          .put("variantId", variantId)
          .put("currency", currency.getCurrencyCode());
    }
    return Optional.of(saleRule(variantId, currency, patch));
  }

  /**
   * @param patch null removes the rule
   */
  static PromotionImport.Edit saleRule(
      String variantId, Currency currency, @Nullable ObjectNode patch) {
    return new PromotionImport.Edit(
        ImportedPromotions.idOf("sale", variantId, currency.getCurrencyCode()),
        "Sale: " + CodePoints.shortened(variantId),
        patch == null ? null : patch.toString());
  }

  Product.Price over(Product.@Nullable Price stored) {
    Product.Price present =
        stored == null ? new Product.Price(currency, BigDecimal.ZERO, null, null) : stored;
    return new Product.Price(
        present.currency(),
        Objects.requireNonNull(amount.over(present.amount())),
        wholesale.over(present.wholesaleAmount()),
        floor.over(present.floorAmount()));
  }

  private static ObjectNode sale(CsvRow row, BigDecimal price, ZoneId zone) {
    Instant start = row.instant(SALE_START, zone);
    Instant end = row.end(SALE_END, zone);
    if (start != null && end != null && !end.isAfter(start)) {
      throw row.bad(SALE_END, FileMessage.of("SALE_ENDS_FIRST", "must be after the sale's start"));
    }
    ObjectNode patch = Json.MAPPER.createObjectNode();
    patch
        .putObject("effects")
        .put("specialPrice", price)
        .putNull("percentOff")
        .putNull("amountOff");
    if (row.mentions(SALE_START) || row.mentions(SALE_END)) {
      patch.put("startAt", Objects.toString(start, null)).put("endAt", Objects.toString(end, null));
    }
    return patch;
  }

  private static @Nullable Instant instant(ObjectNode patch, String field) {
    return patch.hasNonNull(field) ? Instant.parse(patch.get(field).asText()) : null;
  }

  private @Nullable BigDecimal amount(CsvRow row, CsvColumn column) {
    BigDecimal read = row.amount(column, currency);
    if (read != null && read.signum() < 0) {
      throw row.bad(column, FileMessage.of("NEGATIVE", "must not be negative"));
    }
    if (read == null) {
      return null;
    }
    BigDecimal kept = row.isOwn() ? read : rounded(row, read);
    return row.checked(column, () -> Money.ofMajor(kept, currency).major());
  }

  /** Other systems keep a price before tax to six decimals. One that would become 0 is refused. */
  private BigDecimal rounded(CsvRow row, BigDecimal exact) {
    BigDecimal rounded = exact.setScale(currency.getDefaultFractionDigits(), RoundingMode.HALF_UP);
    if (rounded.signum() == 0 || rounded.compareTo(exact) == 0) {
      return exact;
    }
    row.warn(
        FileMessage.of(
            "PRICE_ROUNDED", "A price has more decimals than {0} has, and is rounded", currency));
    return rounded;
  }
}
