package dev.mizan.engine.cart;

import dev.mizan.engine.input.Value;
import dev.mizan.engine.money.VatRate;
import java.util.Currency;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One variant of a product, with all that a quote needs to know of both.
 *
 * @param categories all of its product's, with their ancestors once the catalogue has added those
 * @param vatRate null where the shop's applies
 */
public record Article(
    String productId,
    String variantId,
    @Nullable String sku,
    @Nullable String categoryId,
    List<String> categories,
    Map<String, Value> attributes,
    @Nullable String brandId,
    @Nullable String sellerId,
    Titles titles,
    @Nullable VatRate vatRate,
    boolean active,
    Map<Currency, Price> prices,
    @Nullable String variantTitle) {

  /**
   * @param floor 0 where there is none
   */
  public record Price(long amount, @Nullable Long wholesaleAmount, long floor) {
    public long forAccount(AccountType account) {
      return account == AccountType.WHOLESALE && wholesaleAmount != null ? wholesaleAmount : amount;
    }
  }

  /** Whether it is of this product and this variant, where null stands for any. */
  public boolean isOf(@Nullable String product, @Nullable String variant) {
    return (product == null || product.equals(productId))
        && (variant == null || variant.equals(variantId));
  }

  public Article atTheShopsVatRate() {
    return new Article(
        productId,
        variantId,
        sku,
        categoryId,
        categories,
        attributes,
        brandId,
        sellerId,
        titles,
        null,
        active,
        prices,
        variantTitle);
  }

  /** The walk upward stops at a repeat. */
  public Article withAncestors(Function<String, @Nullable String> parentOf) {
    Set<String> all = new LinkedHashSet<>();
    for (String own : categories) {
      String next = own;
      while (next != null && all.add(next)) {
        next = parentOf.apply(next);
      }
    }
    return all.size() == categories.size()
        ? this
        : new Article(
            productId,
            variantId,
            sku,
            categoryId,
            List.copyOf(all),
            attributes,
            brandId,
            sellerId,
            titles,
            vatRate,
            active,
            prices,
            variantTitle);
  }
}
