package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.EXTERNAL_ID;
import static dev.mizan.pricing.productfile.ProductColumns.KNOWN_BY_TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.PRODUCT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
import static dev.mizan.pricing.productfile.ProductColumns.VARIANT_TITLE;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.input.ShopIds;
import dev.mizan.pricing.catalogue.Product.Variant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the variants that a file has of one product with those that are stored. A shop changes SKUs
 * and renames options, so the surest likeness is tried first, and each variant is paired once.
 */
final class VariantMatching {
  /**
   * What a row says of which variant it is.
   *
   * @param own its file has Mizan's own headings
   * @param knownByTitle its system lets no other variant of the product have that title
   */
  record Named(
      @Nullable String variantId,
      @Nullable String externalId,
      @Nullable String sku,
      @Nullable String title,
      boolean own,
      boolean knownByTitle) {
    static Named by(CsvRow row, Articles catalogue) {
      String variantId = RowIds.variantId(row, catalogue);
      String sku = RowIds.sku(row, catalogue);
      Article holder =
          variantId == null && sku != null && row.isOwn() ? catalogue.withSku(sku) : null;
      return new Named(
          holder == null ? variantId : holder.variantId(),
          RowIds.id(row, EXTERNAL_ID),
          sku,
          ProductColumns.variantTitle(row),
          row.isOwn(),
          row.has(KNOWN_BY_TITLE));
    }

    /** The same for each of a variant's rows, such as those of its currencies. */
    private String key() {
      return variantId != null
          ? "id " + variantId
          : externalId != null
              ? "external " + externalId
              : sku != null ? "sku " + sku : "title " + title;
    }
  }

  /** A null key matches nothing. */
  private record Likeness(
      Function<Named, @Nullable Object> inFile, Function<Variant, @Nullable Object> stored) {}

  private static final Likeness ID = new Likeness(Named::variantId, Variant::id);
  private static final Likeness EXTERNAL = new Likeness(Named::externalId, Variant::externalId);
  private static final Likeness EXTERNAL_AS_ID =
      new Likeness(
          Named::externalId, variant -> variant.id().equals(variant.sku()) ? null : variant.id());
  private static final Likeness SKU_AND_TITLE =
      new Likeness(
          named -> named.sku() == null ? null : Arrays.asList(named.sku(), named.title()),
          variant -> Arrays.asList(variant.sku(), variant.title()));
  private static final Likeness SAME_SKU = new Likeness(Named::sku, Variant::sku);
  private static final Likeness SKU_AS_ID = new Likeness(Named::sku, Variant::id);
  private static final Likeness SAME_TITLE =
      new Likeness(
          named -> named.title() == null && named.knownByTitle() ? "" : named.title(),
          VariantMatching::titleOf);

  private final String productId;
  private final List<Variant> stored;
  private final Articles catalogue;
  private final Map<String, Named> inFile = new LinkedHashMap<>(2);

  /** Each variant's id, by its key. */
  private final Map<String, String> ids;

  private final Map<String, Named> owners = new HashMap<>(2);

  VariantMatching(
      String productId, List<Variant> stored, Collection<Named> rows, Articles catalogue) {
    this.productId = productId;
    this.stored = stored;
    this.catalogue = catalogue;
    rows.forEach(named -> inFile.putIfAbsent(named.key(), named));
    ids = paired(SAME_SKU, SAME_TITLE);
    if (rows.stream().anyMatch(Named::knownByTitle)) {
      // SKUs may have been swapped, or else titles. The reading that leaves fewer unpaired is
      // taken.
      Map<String, String> byTitle = paired(SAME_TITLE, SAME_SKU);
      if (byTitle.size() >= ids.size()) {
        ids.clear();
        ids.putAll(byTitle);
      }
    }
    inFile.forEach(
        (key, named) -> {
          String id = named.variantId() == null ? ids.get(key) : named.variantId();
          if (id != null) {
            ids.put(key, id);
            owners.put(id, named);
          }
        });
  }

  RowIds idsOf(CsvRow row, Named named) {
    String id = ids.computeIfAbsent(named.key(), unused -> newId(row, named));
    owners.putIfAbsent(id, named);
    Article holder = named.sku() == null ? null : catalogue.withSku(named.sku());
    if (holder != null
        && (!productId.equals(holder.productId())
            || (named.variantId() != null && !holder.variantId().equals(id)))) {
      throw row.bad(
          SKU,
          FileMessage.of(
              "SKU_TAKEN",
              "is taken by the variant {0} of the product {1}; take the SKU off that variant first, or delete that product if this one replaces it",
              holder.variantId(),
              holder.productId()));
    }
    Article present = catalogue.variant(id);
    if (present != null && !productId.equals(present.productId())) {
      throw row.bad(
          PRODUCT_ID,
          FileMessage.of(
              "VARIANT_TAKEN",
              "cannot have the variant {0}, which is taken by the product {1}; give the variant another id, or delete that product if this one replaces it",
              id,
              present.productId()));
    }
    return new RowIds(productId, id, named.sku());
  }

  /** Stored variants that are one of the file's a second time, under a SKU that it once had. */
  List<Variant> doubles() {
    Set<String> titles = new HashSet<>();
    for (Named named : inFile.values()) {
      if (named.knownByTitle()) {
        titles.add(Objects.requireNonNullElse(named.title(), ""));
      }
    }
    return stored.stream()
        .filter(variant -> !owners.containsKey(variant.id()))
        .filter(variant -> variant.externalId() == null && titles.contains(titleOf(variant)))
        .toList();
  }

  /** Stored variants that stay as they are, since the file does not have them. */
  List<Variant> unmentioned() {
    Set<Variant> doubles = Set.copyOf(doubles());
    return stored.stream()
        .filter(variant -> !owners.containsKey(variant.id()) && !doubles.contains(variant))
        .toList();
  }

  private Map<String, String> paired(Likeness first, Likeness second) {
    Map<String, String> pairs = new HashMap<>(2);
    for (Likeness likeness :
        List.of(ID, EXTERNAL, EXTERNAL_AS_ID, SKU_AND_TITLE, first, second, SKU_AS_ID, only())) {
      if (pairs.size() < Math.min(inFile.size(), stored.size())) {
        pair(likeness, pairs);
      }
    }
    return pairs;
  }

  /** A product's only variant is the file's, unless their titles tell them apart. */
  private Likeness only() {
    return new Likeness(
        named ->
            stored.size() == 1
                    && (inFile.size() == 1 || named.knownByTitle())
                    && (named.title() == null || stored.get(0).title() == null)
                    && (named.sku() == null || !named.own())
                ? productId
                : null,
        variant -> productId);
  }

  private void pair(Likeness likeness, Map<String, String> pairs) {
    Set<String> taken = new HashSet<>(pairs.values());
    Map<Object, Deque<String>> free = new HashMap<>();
    for (Variant variant : stored) {
      Object key = likeness.stored().apply(variant);
      if (key != null && !taken.contains(variant.id())) {
        free.computeIfAbsent(key, unused -> new ArrayDeque<>(1)).add(variant.id());
      }
    }
    inFile.forEach(
        (key, named) -> {
          Deque<String> alike = free.get(likeness.inFile().apply(named));
          if (alike != null
              && !alike.isEmpty()
              && !pairs.containsKey(key)
              && (named.variantId() == null || likeness.equals(ID))) {
            pairs.put(key, alike.remove());
          }
        });
  }

  /** A variant keeps its id when its SKU changes, so a new variant's SKU may be another's id. */
  private String newId(CsvRow row, Named named) {
    String given = named.sku() == null ? named.externalId() : named.sku();
    String wanted = given == null ? madeUp(row, named) : given;
    String id = wanted;
    for (int n = 1; isAnothers(id, named); n++) {
      id = RowIds.fitted(productId + ":" + wanted + (n == 1 ? "" : ":" + n));
    }
    return id;
  }

  private boolean isAnothers(String id, Named named) {
    Named owner = owners.get(id);
    if (named.own()) {
      return owner != null
          && Stream.of(owner.sku(), named.sku()).filter(Objects::nonNull).distinct().count() > 1;
    }
    Article present = catalogue.variant(id);
    return owner != null || (present != null && !present.productId().equals(productId));
  }

  private String madeUp(CsvRow row, Named named) {
    String title = named.title();
    if (title != null
        && (inFile.size() > 1
            || stored.size() > 1
            || stored.stream().anyMatch(variant -> variant.title() != null))) {
      return row.checked(
          VARIANT_TITLE, () -> ShopIds.check(RowIds.fitted(productId + ":" + title)));
    }
    if (stored.size() > 1 && named.own()) {
      throw row.bad(
          PRODUCT_ID,
          FileMessage.of("WHICH_VARIANT", "has several variants; name one with variantId or sku"));
    }
    return stored.size() == 1 ? stored.get(0).id() : productId;
  }

  private static String titleOf(Variant variant) {
    return CsvRow.clean(Objects.requireNonNullElse(variant.title(), ""));
  }
}
