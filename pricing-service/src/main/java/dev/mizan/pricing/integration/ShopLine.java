package dev.mizan.pricing.integration;

import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.cart.Line;
import dev.mizan.engine.cart.Lines;
import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.input.ShopIds;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.VatRate;
import dev.mizan.pricing.catalogue.Product;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A line of a shop's own cart. With a price it is all that it says, and without one it is a variant
 * of the catalogue.
 */
public record ShopLine(
    @ShopId String id,
    @Min(1) @Max(Line.MAX_QUANTITY) int quantity,
    @Schema(description = "By default the id") @ShopId @Nullable String variantId,
    @Nullable BigDecimal unitPrice,
    @Schema(description = "By default the variantId") @ShopId @Nullable String productId,
    @ShopId @Nullable String sku,
    @Size(max = Product.MAX_TITLE) @Nullable String title,
    @Schema(description = "Their stored ancestors count too")
        @ShopId
        @Size(max = Product.MAX_CATEGORIES)
        @Nullable List<String> categoryIds,
    @ShopId @Nullable String brandId,
    @ShopId(maxLength = ShopIds.SHORT_LENGTH) @Nullable String sellerId,
    @Size(max = Product.MAX_LABELS) @Nullable Map<String, Value> attributes,
    @Nullable BigDecimal floorPrice,
    @Schema(description = "A fraction; by default the shop's") @Nullable BigDecimal vatRate)
    implements Body {

  void check(Problems problems, Currency currency) {
    problems.amount("unitPrice", unitPrice, currency);
    problems.amount("floorPrice", floorPrice, currency);
    if (vatRate != null) {
      problems.attempt("vatRate", () -> VatRate.of(vatRate));
    }
    if (unitPrice == null && problems.isSound("unitPrice")) {
      BiConsumer<String, Boolean> refuse =
          (field, given) -> {
            if (given) {
              problems.add(
                  field, "needs a unitPrice; a line without one is read from the catalogue");
            }
          };
      refuse.accept("productId", productId != null);
      refuse.accept("sku", sku != null);
      refuse.accept("title", title != null);
      refuse.accept("categoryIds", categoryIds != null);
      refuse.accept("brandId", brandId != null);
      refuse.accept("sellerId", sellerId != null);
      refuse.accept("attributes", attributes != null);
      refuse.accept("floorPrice", floorPrice != null);
      refuse.accept("vatRate", vatRate != null);
    }
  }

  /** The line, or else why the catalogue has none. */
  Lines read(Articles catalogue, Currency currency, AccountType account) {
    String variant = Objects.requireNonNullElse(variantId, id);
    if (unitPrice == null) {
      return Lines.of(
          List.of(new Lines.Entry(variant, null, quantity)), catalogue, currency, account);
    }
    List<String> categories =
        Stream.ofNullable(categoryIds).flatMap(List::stream).distinct().toList();
    Article article =
        new Article(
            Objects.requireNonNullElse(productId, variant),
            variant,
            sku,
            categories.isEmpty() ? null : categories.get(0),
            categories,
            Objects.requireNonNullElse(attributes, Map.of()),
            brandId,
            sellerId,
            Titles.of(title, null, null, variant),
            vatRate == null ? null : VatRate.of(vatRate),
            true,
            Map.of(),
            null);
    return new Lines(
        List.of(
            new Line(
                article.withAncestors(catalogue::parentOf),
                Money.ofMajor(unitPrice, currency).minor(),
                quantity,
                floorPrice == null ? 0 : Money.ofMajor(floorPrice, currency).minor())),
        List.of());
  }
}
