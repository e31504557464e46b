package dev.mizan.console.shop.catalogue;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A product of the public list. */
public record Product(
    String id, String title, String titleHe, String titleAr, List<Variant> variants) {
  public record Variant(
      String id, @Nullable String sku, @Nullable String title, List<Listed> prices) {
    public String label() {
      return Objects.requireNonNullElse(title, sku == null ? id : sku);
    }
  }

  public record Listed(String currency) {}

  Stream<Variant> soldIn(String currency) {
    return variants.stream().filter(variant -> variant.prices().contains(new Listed(currency)));
  }
}
