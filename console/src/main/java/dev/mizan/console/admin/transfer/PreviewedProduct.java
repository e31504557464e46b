package dev.mizan.console.admin.transfer;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.console.admin.kind.Item;
import dev.mizan.console.admin.lookup.Product;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A product as an import would store it. */
public record PreviewedProduct(
    String id,
    @Nullable String title,
    @Nullable String titleHe,
    @Nullable String titleAr,
    @Nullable String categoryId,
    @JsonProperty("isActive") boolean isActive,
    List<Product.Variant> variants,
    List<Sale> sales,
    String change) {

  public record Sale(
      String variantId,
      String currency,
      BigDecimal price,
      @Nullable Instant startAt,
      @Nullable Instant endAt) {
    public boolean hasEndedBy(Instant now) {
      return endAt != null && now.isAfter(endAt);
    }
  }

  /**
   * @param variant absent where the product has only one
   * @param regular absent where the variant cannot be bought
   */
  public record Price(@Nullable String variant, Item.@Nullable Price regular, @Nullable Sale sale) {
    public boolean isOnSaleAt(Instant now) {
      return sale != null
          && !sale.hasEndedBy(now)
          && (sale.startAt() == null || !now.isBefore(sale.startAt()));
    }
  }

  public List<Price> prices() {
    Map<List<String>, Sale> byPrice = new HashMap<>();
    sales.forEach(sale -> byPrice.put(List.of(sale.variantId(), sale.currency()), sale));
    List<Price> prices = new ArrayList<>();
    for (Product.Variant variant : variants) {
      String name = variants.size() == 1 ? null : variant.label();
      if (variant.prices().isEmpty()) {
        prices.add(new Price(name, null, null));
      }
      for (Item.Price price : variant.prices()) {
        Sale sale = byPrice.get(List.of(variant.id(), String.valueOf(price.currency())));
        prices.add(new Price(name, price, sale));
      }
    }
    return prices;
  }
}
