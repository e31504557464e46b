package dev.mizan.console.admin.lookup;

import dev.mizan.console.admin.kind.Item;
import dev.mizan.console.language.Words;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** As much of a product as it takes to name it. */
public record Product(
    String id,
    @Nullable String title,
    @Nullable String titleHe,
    @Nullable String titleAr,
    @Nullable String categoryId,
    @Nullable String brandId,
    @Nullable String sellerId,
    List<Variant> variants,
    List<String> categoryIds) {

  public record Variant(
      String id, @Nullable String sku, @Nullable String title, List<Item.Price> prices) {
    public String label() {
      return Objects.requireNonNullElse(title, Objects.requireNonNullElse(sku, id));
    }
  }

  public Stream<String> categories() {
    return Stream.concat(Stream.ofNullable(categoryId), categoryIds.stream());
  }

  String name(Words words) {
    return words.pick(title, titleHe, titleAr);
  }

  String name(Variant variant, Words words) {
    return variants.size() == 1 ? name(words) : name(words) + " · " + variant.label();
  }
}
