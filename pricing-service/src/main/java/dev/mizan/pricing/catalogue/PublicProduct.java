package dev.mizan.pricing.catalogue;

import dev.mizan.data.definition.Stored;
import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.input.Shop;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A product as a storefront sees it: with every title, and every price in a named currency. Floors
 * and attributes are the shop's own business, and are left out.
 */
public record PublicProduct(
    String id,
    String title,
    String titleHe,
    String titleAr,
    @Nullable String categoryId,
    @Nullable String brandId,
    @Nullable String sellerId,
    @Nullable BigDecimal vatRate,
    boolean isActive,
    List<Product.Variant> variants,
    List<String> categoryIds) {

  static PublicProduct of(Stored<Product> stored, Shop shop, boolean withWholesale) {
    Product product = stored.value();
    Titles titles = product.titles();
    UnaryOperator<Product.Price> shown =
        price ->
            new Product.Price(
                price.currencyIn(shop),
                price.amount(),
                withWholesale ? price.wholesaleAmount() : null,
                null);
    return new PublicProduct(
        stored.id(),
        titles.title(),
        titles.titleHe(),
        titles.titleAr(),
        product.categoryId(),
        product.brandId(),
        product.sellerId(),
        product.vatRate(),
        product.isActive(),
        product.variants().stream()
            .map(
                variant ->
                    new Product.Variant(
                        variant.id(),
                        variant.sku(),
                        variant.prices().stream().map(shown).toList(),
                        null,
                        variant.title(),
                        null))
            .toList(),
        product.categoryIds());
  }
}
