package dev.mizan.pricing.catalogue;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Levelled;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.input.ShopIds;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.input.Weighed;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.VatRate;
import dev.mizan.engine.problem.ProblemCode;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A product as the shop writes it. Its amounts are in major units. */
public record Product(
    @Size(max = MAX_TITLE) @Nullable String title,
    @Size(max = MAX_TITLE) @Nullable String titleHe,
    @Size(max = MAX_TITLE) @Nullable String titleAr,
    @ShopId @Nullable String categoryId,
    @ShopId @Nullable String brandId,
    @ShopId(maxLength = ShopIds.SHORT_LENGTH) @Nullable String sellerId,
    @Nullable BigDecimal vatRate,
    @Default("true") boolean isActive,
    @Size(min = 1, max = MAX_VARIANTS) List<Variant> variants,
    @Schema(description = "Further categories, beside categoryId")
        @ShopId
        @Size(max = MAX_CATEGORIES)
        @Default("[]")
        List<String> categoryIds,
    @Size(max = MAX_LABELS) @Nullable Map<String, Value> attributes)
    implements Body, Weighed, Levelled {
  public static final int MAX_LABELS = 50;
  public static final int MAX_CATEGORIES = 250;
  private static final int BYTES_A_LABEL = 200;

  public static final int MAX_TITLE = 500;

  /** As many as Shopify allows. */
  public static final int MAX_VARIANTS = 2_048;

  private static final int BYTES_A_PRODUCT = 750;
  private static final int BYTES_A_VARIANT = 600;
  private static final int BYTES_A_PRICE = 150;

  /** A character of a title, and its place in the search index. */
  private static final int BYTES_A_CHARACTER = 6;

  public record Variant(
      @ShopId String id,
      @ShopId @Nullable String sku,
      @Default("[]") List<Price> prices,
      @Schema(description = "They win over the product's") @Size(max = MAX_LABELS)
          @Nullable Map<String, Value> attributes,
      @Schema(description = "What tells it from the product's others", examples = "250 g")
          @Size(max = MAX_TITLE)
          @Nullable String title,
      @Schema(
              description =
                  "Its number in the system whose files are imported, by which the next import finds it")
          @JsonInclude(JsonInclude.Include.NON_NULL)
          @ShopId
          @Nullable String externalId)
      implements Body {

    @Override
    public void check(Problems problems, Shop shop) {
      Set<Currency> seen = new HashSet<>();
      for (int i = 0; i < prices.size(); i++) {
        if (!seen.add(prices.get(i).currencyIn(shop))) {
          problems
              .in("prices")
              .at(i)
              .add(
                  "currency", ProblemCode.REPEATED_ENTRY.of("has a price already in this variant"));
        }
      }
    }
  }

  /**
   * @param currency null for the shop's
   */
  public record Price(
      @Nullable Currency currency,
      BigDecimal amount,
      @Nullable BigDecimal wholesaleAmount,
      @Schema(description = "No promotion takes a unit below it") @Nullable BigDecimal floorAmount)
      implements Body {

    @Override
    public void check(Problems problems, Shop shop) {
      problems.amount("amount", amount, currencyIn(shop));
      problems.amount("floorAmount", floorAmount, currencyIn(shop));
      problems.amount("wholesaleAmount", wholesaleAmount, currencyIn(shop));
    }

    public Currency currencyIn(Shop shop) {
      return currency == null ? shop.currency() : currency;
    }

    private Article.Price inMinorUnits(Shop shop) {
      Currency unit = currencyIn(shop);
      return new Article.Price(
          Money.ofMajor(amount, unit).minor(),
          wholesaleAmount == null ? null : Money.ofMajor(wholesaleAmount, unit).minor(),
          floorAmount == null ? 0 : Money.ofMajor(floorAmount, unit).minor());
    }
  }

  @Override
  public void check(Problems problems, Shop shop) {
    if (titles().title().isEmpty()) {
      problems.add(
          "title",
          ProblemCode.TITLE_REQUIRED.of("is required, unless there is a titleHe or a titleAr"));
    }
    if (vatRate != null) {
      problems.attempt("vatRate", () -> VatRate.of(vatRate));
    }
    Set<String> ids = new HashSet<>();
    Set<String> skus = new HashSet<>();
    for (int i = 0; i < variants.size(); i++) {
      Variant variant = variants.get(i);
      if (!ids.add(variant.id())) {
        problems
            .in("variants")
            .at(i)
            .add("id", ProblemCode.REPEATED_ENTRY.of("is there twice in this product"));
      }
      if (variant.sku() != null && !skus.add(variant.sku())) {
        problems
            .in("variants")
            .at(i)
            .add("sku", ProblemCode.REPEATED_ENTRY.of("is there twice in this product"));
      }
    }
  }

  @Override
  public long heapBytes() {
    long characters =
        Stream.of(title, titleHe, titleAr)
            .mapToLong(text -> text == null ? 0 : text.length())
            .sum();
    characters +=
        variants.stream()
            .mapToLong(
                variant ->
                    variant.title() == null ? 0 : BYTES_A_CHARACTER + variant.title().length() / 2)
            .sum();
    long longIds =
        variants.stream()
            .flatMap(variant -> Stream.of(variant.id(), variant.sku(), variant.externalId()))
            .mapToLong(id -> id == null ? 0 : Math.max(0, id.length() - ShopIds.SHORT_LENGTH))
            .sum();
    long prices = variants.stream().mapToLong(variant -> variant.prices().size()).sum();
    return BYTES_A_PRODUCT
        + BYTES_A_CHARACTER * (characters + longIds)
        + (long) BYTES_A_VARIANT * variants.size()
        + BYTES_A_PRICE * prices
        + (long) BYTES_A_LABEL * categoryIds.size()
        + bytesOf(attributes)
        + variants.stream()
            .mapToLong(
                variant ->
                    variant.attributes() == null
                        ? 0
                        : bytesOf(attributes) + bytesOf(variant.attributes()))
            .sum();
  }

  private static long bytesOf(@Nullable Map<String, Value> attributes) {
    return attributes == null
        ? 0
        : attributes.values().stream()
            .flatMap(value -> value.each().stream())
            .mapToLong(one -> BYTES_A_LABEL + 2L * one.toString().length())
            .sum();
  }

  /** The first level would price it without its floor, or outside a category that excludes it. */
  @Override
  public int level() {
    return categoryIds.isEmpty()
            && variants.stream()
                .flatMap(variant -> variant.prices().stream())
                .allMatch(price -> price.floorAmount() == null)
        ? FIRST
        : CURRENT;
  }

  @Override
  public String standIn() {
    return "{\"isActive\": false}";
  }

  /** Its own, without their ancestors. */
  public List<String> categories() {
    return Stream.concat(Stream.ofNullable(categoryId), categoryIds.stream()).distinct().toList();
  }

  private Map<String, Value> attributesOf(Variant variant) {
    Map<String, Value> own = Objects.requireNonNullElse(attributes, Map.of());
    if (variant.attributes() == null) {
      return own;
    }
    Map<String, Value> all = new HashMap<>(own);
    all.putAll(variant.attributes());
    return all;
  }

  Titles titles() {
    return Titles.of(title, titleHe, titleAr, "");
  }

  Stream<String> skus() {
    return variants.stream().flatMap(variant -> Stream.ofNullable(variant.sku()));
  }

  /** What a search looks in. */
  Stream<@Nullable String> searchable(String productId) {
    return Stream.concat(
        Stream.of(productId, title, titleHe, titleAr),
        Stream.concat(skus(), variants.stream().map(Variant::id)));
  }

  /** Its variants as the quote sees them. */
  public List<Article> articles(String productId, Shop shop) {
    Titles titles = titles();
    VatRate rate = vatRate == null ? null : VatRate.of(vatRate);
    List<String> categories = categories();
    return variants.stream()
        .map(
            variant ->
                new Article(
                    productId,
                    variant.id(),
                    variant.sku(),
                    categoryId,
                    categories,
                    attributesOf(variant),
                    brandId,
                    sellerId,
                    titles,
                    rate,
                    isActive,
                    variant.prices().stream()
                        .collect(
                            Collectors.toUnmodifiableMap(
                                price -> price.currencyIn(shop),
                                price -> price.inMinorUnits(shop))),
                    variant.title()))
        .toList();
  }
}
