package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.ATTRIBUTES;
import static dev.mizan.pricing.productfile.ProductColumns.BRAND_ID;
import static dev.mizan.pricing.productfile.ProductColumns.CATEGORY_ID;
import static dev.mizan.pricing.productfile.ProductColumns.CATEGORY_IDS;
import static dev.mizan.pricing.productfile.ProductColumns.CATEGORY_PATHS;
import static dev.mizan.pricing.productfile.ProductColumns.IS_ACTIVE;
import static dev.mizan.pricing.productfile.ProductColumns.ORDERABLE;
import static dev.mizan.pricing.productfile.ProductColumns.PRODUCT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.PUBLISHED;
import static dev.mizan.pricing.productfile.ProductColumns.SELLER_ID;
import static dev.mizan.pricing.productfile.ProductColumns.STATUS;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE_AR;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE_HE;
import static dev.mizan.pricing.productfile.ProductColumns.VISIBILITY;

import dev.mizan.contracts.imports.PromotionImport;
import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.pricing.catalogue.Category;
import dev.mizan.pricing.catalogue.Product;
import dev.mizan.web.binding.Binder;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file says of one product. Variants, prices and fields that it does not mention stay. */
final class ProductEdit {
  private static final Product NEW =
      new Product(null, null, null, null, null, null, null, true, List.of(), List.of(), null);

  /** A code in such a state works in its time. A product would be in the listings at once. */
  private static final Pattern NOT_ON_SHOW = Pattern.compile("(?i)scheduled|future|unlisted");

  /**
   * @param currency of rows that name none
   */
  record Surroundings(
      Articles catalogue,
      Map<String, Stored<Product>> products,
      Currency currency,
      Binder binder,
      Shop shop) {
    @Nullable Product product(String id) {
      Stored<Product> stored = products.get(id);
      return stored == null ? null : stored.value();
    }

    List<Product.Variant> variantsOf(String id) {
      return Objects.requireNonNullElse(product(id), NEW).variants();
    }
  }

  private final long firstRow;
  private final Surroundings around;
  private final MergedCell<String> title = new MergedCell<>();
  private final MergedCell<String> titleHe = new MergedCell<>();
  private final MergedCell<String> titleAr = new MergedCell<>();
  private final MergedCell<String> categoryId = new MergedCell<>();
  private final MergedCell<String> brandId = new MergedCell<>();
  private final MergedCell<String> sellerId = new MergedCell<>();
  private final TaxEdit tax = new TaxEdit();
  private final MergedCell<Boolean> isActive = new MergedCell<>();
  private final MergedCell<List<String>> categoryIds = new MergedCell<>();
  private final MergedCell<List<String>> paths = new MergedCell<>();
  private final MergedCell<Map<String, Value>> attributes = new MergedCell<>();
  private final Map<String, VariantEdit> variants = new LinkedHashMap<>(2);
  private final Map<String, Category> categories = new LinkedHashMap<>(2);
  private List<Product.Variant> doubles = List.of();
  private boolean switchedOff;

  ProductEdit(long firstRow, Surroundings around) {
    this.firstRow = firstRow;
    this.around = around;
  }

  long firstRow() {
    return firstRow;
  }

  /** Those on its paths. */
  Map<String, Category> categories() {
    return categories;
  }

  List<ImportPreview.Sale> sales() {
    return variants.entrySet().stream()
        .flatMap(variant -> variant.getValue().sales(variant.getKey()))
        .toList();
  }

  Stream<PromotionImport.Edit> saleRules() {
    return Stream.concat(
        variants.entrySet().stream()
            .flatMap(variant -> variant.getValue().saleRules(variant.getKey())),
        doubles.stream()
            .flatMap(
                variant ->
                    variant.prices().stream()
                        .map(
                            price ->
                                PriceEdit.saleRule(
                                    variant.id(), price.currencyIn(around.shop()), null))));
  }

  /**
   * @param ids null for a row that is no variant
   */
  void add(CsvRow row, @Nullable RowIds ids) {
    title.hear(row, TITLE, title(row, TITLE, row.text(TITLE)));
    titleHe.hear(row, TITLE_HE, title(row, TITLE_HE, row.text(TITLE_HE)));
    titleAr.hear(row, TITLE_AR, title(row, TITLE_AR, row.text(TITLE_AR)));
    categoryId.hear(row, CATEGORY_ID, RowIds.id(row, CATEGORY_ID));
    brandId.hear(row, BRAND_ID, RowIds.id(row, BRAND_ID));
    sellerId.hear(row, SELLER_ID, RowIds.id(row, SELLER_ID));
    tax.add(row);
    hearState(row);
    Stream.ofNullable(UnreadTerms.of(row)).forEach(term -> switchOff(row, term));
    categoryIds.hear(row, CATEGORY_IDS, row.texts(CATEGORY_IDS));
    paths.hear(row, CATEGORY_PATHS, CategoryPaths.read(row, categories));
    attributes.hear(row, ATTRIBUTES, ProductColumns.attributes(row, ATTRIBUTES, around.binder()));
    if (ids != null) {
      if (variants.size() == Product.MAX_VARIANTS && !variants.containsKey(ids.variantId())) {
        throw row.bad(
            PRODUCT_ID,
            FileMessage.of(
                "TOO_MANY_VARIANTS", "has more than {0} variants", Product.MAX_VARIANTS));
      }
      variants.computeIfAbsent(ids.variantId(), unused -> new VariantEdit()).add(row, ids, around);
    }
  }

  /**
   * Call it after the last row.
   *
   * @param doubles stored variants that are to go
   */
  void finish(CsvRow first, @Nullable Product stored, List<Product.Variant> doubles) {
    tax.ifUnknown(stored == null ? null : stored.vatRate(), this::switchOff);
    this.doubles = doubles;
    if (!doubles.isEmpty()) {
      first.warn(
          FileMessage.of(
              "DOUBLE_REMOVED",
              "The catalogue has a variant twice, and the one with an old SKU is removed"));
    }
  }

  Product over(@Nullable Product stored) {
    Product present = stored == null ? NEW : stored;
    Map<String, Product.Variant> merged = new LinkedHashMap<>();
    Set<String> skus =
        variants.values().stream().flatMap(VariantEdit::sku).collect(Collectors.toSet());
    for (Product.Variant variant : present.variants()) {
      boolean losesSku = !variants.containsKey(variant.id()) && skus.contains(variant.sku());
      merged.put(variant.id(), losesSku ? VariantEdit.withoutSku(variant) : variant);
    }
    doubles.forEach(variant -> merged.remove(variant.id()));
    variants.forEach(
        (id, edit) ->
            merged.put(
                id,
                edit.over(
                    merged.getOrDefault(
                        id, new Product.Variant(id, null, List.of(), null, null, null)),
                    around.shop())));
    List<String> filed = Objects.requireNonNullElse(paths.over(present.categories()), List.of());
    boolean refiled = !filed.equals(present.categories());
    return new Product(
        title.over(present.title()),
        titleHe.over(present.titleHe()),
        titleAr.over(present.titleAr()),
        categoryId.over(refiled ? filed.stream().findFirst().orElse(null) : present.categoryId()),
        brandId.over(present.brandId()),
        sellerId.over(present.sellerId()),
        tax.over(present.vatRate()),
        !switchedOff
            && Objects.requireNonNullElse(isActive.over(present.isActive()), present.isActive()),
        List.copyOf(merged.values()),
        Objects.requireNonNullElse(
            categoryIds.over(refiled ? filed.stream().skip(1).toList() : present.categoryIds()),
            List.of()),
        attributes.over(present.attributes()));
  }

  /** Another system may allow a longer one. */
  static @Nullable String title(CsvRow row, CsvColumn column, @Nullable String title) {
    if (title == null || CodePoints.count(title) <= Product.MAX_TITLE) {
      return title;
    } else if (row.isOwn()) {
      throw row.bad(
          column,
          FileMessage.of("TITLE_TOO_LONG", "has more than {0} characters", Product.MAX_TITLE));
    }
    row.warn(FileMessage.of("TITLE_CUT", "Its title is cut to {0} characters", Product.MAX_TITLE));
    return title.substring(0, title.offsetByCodePoints(0, Product.MAX_TITLE - 1)) + "…";
  }

  /** A product is on sale only where no column says otherwise. */
  private void hearState(CsvRow row) {
    CsvColumn deciding = IS_ACTIVE;
    State state = row.state(IS_ACTIVE);
    for (CsvColumn column : List.of(STATUS, PUBLISHED, VISIBILITY, ORDERABLE)) {
      if (!row.has(column)) {
        continue;
      }
      String word = row.peek(column);
      State said = NOT_ON_SHOW.matcher(word).matches() ? State.OFF : State.of(word).orElse(null);
      if (said == null) {
        switchOff(
            row,
            FileMessage.of(
                "UNKNOWN_STATE",
                "\"{0}\" under {1} is no state that Mizan knows",
                CodePoints.shortened(word),
                row.label(column)));
      } else if (state == null || state == State.ON) {
        deciding = column;
        state = said;
      }
    }
    isActive.hear(row, deciding, state == null ? null : state == State.ON);
  }

  private void switchOff(CsvRow row, FileMessage why) {
    row.warn(why.followedBy(", so the product is switched off"));
    switchedOff = true;
  }
}
