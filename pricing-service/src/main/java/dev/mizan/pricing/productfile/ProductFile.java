package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.EXTERNAL_ID;
import static dev.mizan.pricing.productfile.ProductColumns.ORPHAN;
import static dev.mizan.pricing.productfile.ProductColumns.PARENT;
import static dev.mizan.pricing.productfile.ProductColumns.PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.PRODUCT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
import static dev.mizan.pricing.productfile.ProductColumns.VARIANT_ID;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.RowProblem;
import dev.mizan.csv.reading.RowProblems;
import dev.mizan.csv.reading.TableReport;
import dev.mizan.csv.sorting.DiskSorter;
import dev.mizan.data.admin.Search;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.pricing.catalogue.Product;
import dev.mizan.web.json.Json;
import java.io.Closeable;
import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A product file, read against one state of the catalogue. The rows of a product may lie anywhere
 * in it, so they are sorted on disk, and one product is in memory at a time.
 */
final class ProductFile implements Closeable {
  static final CsvLayout LAYOUT =
      withoutPublisher(ProductColumns.LAYOUT)
          .or(
              withoutPublisher(ShopifyProducts.LAYOUT),
              withoutPublisher(WooCommerceProducts.LAYOUT),
              withoutPublisher(MagentoProducts.LAYOUT),
              SallaProducts.LAYOUT,
              withoutPublisher(ZidProducts.LAYOUT));

  private static final int MOST_ROWS_A_PRODUCT = 20_000;
  private static final int BYTES_A_USE = 400;

  /** A report holds only so many different warnings, and others need room too. */
  private static final int MOST_PRODUCTS_NAMED = 50;

  private static final int MOST_VARIANTS_NAMED = 20;

  /**
   * @param place among the rows, some of which may share a number
   */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Placed(String productId, int place, CsvRow.Cells cells) {}

  /**
   * A variant id or a SKU, and whose it is said to be. Of two that differ, the lower rank has it.
   */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Use(String column, String id, long rank, String owner) {}

  private final DiskSorter<Placed> byProduct =
      new DiskSorter<>(
          Placed.class,
          Comparator.comparing(Placed::productId).thenComparingInt(Placed::place),
          placed -> placed.cells().heapBytes());
  private final CsvSheet sheet;
  private final ProductEdit.Surroundings around;
  private final Runnable onRow;

  /** The places of rows whose SKU another variant has. */
  private final BitSet repeatsASku = new BitSet();

  private int places;
  private int productsNamed;
  private String idAbove = "";

  ProductFile(CsvSheet sheet, ProductEdit.Surroundings around, Runnable onRow) {
    this.sheet = sheet;
    this.around = around;
    this.onRow = onRow;
  }

  /** With the hints by which a mapping is guessed for such a shop. */
  static CsvLayout layoutFor(boolean vatIncludedInPrices) {
    return PriceHeadings.agreeingWith(vatIncludedInPrices, LAYOUT);
  }

  /** Call it once, first. It returns how many rows the file has. */
  long load(RowProblems problems) throws IOException {
    SaleDates.refuseUnread(sheet);
    sheet.refuseMisspeltHeadings(ProductColumns.TERMS_OF_SALE);
    try (DiskSorter<Use> skus = uses()) {
      long rows =
          sheet.forEach(
              row -> {
                onRow.run();
                problems.passes(() -> place(row, skus));
              });
      forEachRival(
          skus,
          (first, rival) -> repeatsASku.set((int) Math.floorMod(rival.rank(), 1L << Integer.SIZE)));
      return rows;
    }
  }

  /** The sound products, by their ids. */
  void forEach(RowProblems problems, BiConsumer<String, ProductEdit> action) throws IOException {
    try (DiskSorter<Use> uses = uses()) {
      byProduct.forEachGroup(
          Placed::productId,
          MOST_ROWS_A_PRODUCT,
          group -> {
            onRow.run();
            String id = group.get(0).productId();
            ProductEdit edit =
                problems.attempt(
                    () -> read(id, group.stream().map(this::row).toList(), problems, uses));
            if (edit != null) {
              action.accept(id, edit);
            }
          });
      forEachRival(
          uses,
          (first, rival) ->
              problems.add(
                  RowProblem.ofCell(
                      rival.rank(),
                      rival.column(),
                      rival.id(),
                      rival.column().equals(SKU.name())
                          ? FileMessage.of(
                              "TAKEN_BY_VARIANT_IN_ROW",
                              "is taken by another variant in row {0}",
                              first.rank())
                          : FileMessage.of(
                              "TAKEN_BY_PRODUCT_IN_ROW",
                              "is taken by another product in row {0}",
                              first.rank()))));
    }
  }

  TableReport report() {
    return sheet.report();
  }

  @Override
  public void close() throws IOException {
    byProduct.close();
  }

  /**
   * Other systems let variants share a SKU. It stays with the one that the catalogue has it for, or
   * else with the first.
   */
  private void place(CsvRow row, DiskSorter<Use> skus) {
    String productId = RowIds.productOf(row, around.catalogue());
    warnIfRetyped(row, productId);
    String title = ProductColumns.variantTitle(row);
    if (row.has(SKU)
        && !row.has(PARENT)
        && (!row.isOwn() || (title != null && !row.has(VARIANT_ID)))) {
      boolean held =
          around.variantsOf(productId).stream()
              .anyMatch(
                  variant ->
                      row.peek(SKU).equals(variant.sku())
                          && Objects.equals(title, variant.title()));
      skus.add(
          new Use(
              SKU.name(),
              row.peek(SKU),
              held ? places - (1L << Integer.SIZE) : places,
              Json.write(
                  List.of(
                      productId,
                      row.peek(VARIANT_ID),
                      row.peek(EXTERNAL_ID),
                      String.valueOf(title)))));
    }
    byProduct.add(new Placed(productId, places++, row.cells()));
  }

  /** A product's rows stand together, and an id that is retyped in one of them splits it in two. */
  private void warnIfRetyped(CsvRow row, String productId) {
    if (!productId.equals(idAbove) && folded(productId).equals(folded(idAbove))) {
      row.warn(
          FileMessage.of(
              "RETYPED_ID",
              "Its product's id is spelt a little differently from that of the row above, so they are two products"));
    }
    idAbove = productId;
  }

  private static String folded(String id) {
    String folded = Search.fold(id);
    return folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded;
  }

  private CsvRow row(Placed placed) {
    CsvRow row = sheet.row(placed.cells());
    if (!repeatsASku.get(placed.place())) {
      return row;
    }
    row.warn(
        FileMessage.of(
            "SKU_SHARED", "Another variant has the same SKU, so this one is kept without any"));
    return row.with(SKU, "");
  }

  private @Nullable ProductEdit read(
      String id, List<CsvRow> rows, RowProblems problems, DiskSorter<Use> uses) {
    if (rows.size() > MOST_ROWS_A_PRODUCT) {
      throw rows.get(0)
          .bad(
              PRODUCT_ID,
              FileMessage.of(
                  "TOO_MANY_PRODUCT_ROWS", "has more than {0} rows", MOST_ROWS_A_PRODUCT));
    }
    boolean childless = rows.stream().allMatch(row -> row.has(PARENT));
    Predicate<CsvRow> isAVariant = row -> !row.has(PARENT) || (childless && row.has(PRICE));
    List<Product.Variant> stored = around.variantsOf(id);
    if (stored.isEmpty()
        && rows.stream().noneMatch(row -> isAVariant.test(row) || row.cells().fault() != null)) {
      rows.forEach(
          row ->
              row.passOver(
                  FileMessage.of(
                      "PRODUCT_UNPRICED", "It has no price, and no variant that has one")));
      return null;
    }
    if (around.product(id) == null && rows.stream().allMatch(row -> row.has(ORPHAN))) {
      throw rows.get(0)
          .badField(
              WooCommerceProducts.TYPE,
              FileMessage.of(
                  "PARENT_NOT_IN_FILE",
                  "is a new variation whose parent product is not in the file; export the parent with its variations, and with the column Parent"));
    }
    Map<CsvRow, VariantMatching.Named> named = new LinkedHashMap<>(2);
    List<CsvRow> readable =
        rows.stream()
            .filter(
                row ->
                    !isAVariant.test(row)
                        || problems.passes(
                            () ->
                                named.put(row, VariantMatching.Named.by(row, around.catalogue()))))
            .toList();
    VariantMatching matching = new VariantMatching(id, stored, named.values(), around.catalogue());
    ProductEdit edit = new ProductEdit(rows.get(0).number(), around);
    boolean sound = readable.size() == rows.size();
    for (CsvRow row : readable) {
      sound &=
          problems.passes(
              () -> {
                VariantMatching.Named variant = named.get(row);
                RowIds ids = variant == null ? null : matching.idsOf(row, variant);
                if (ids != null) {
                  uses.add(new Use(VARIANT_ID.name(), ids.variantId(), row.number(), id));
                  Stream.ofNullable(ids.sku())
                      .forEach(
                          sku -> uses.add(new Use(SKU.name(), sku, row.number(), ids.variantId())));
                }
                edit.add(row, ids);
              });
    }
    if (!sound) {
      return null;
    }
    edit.finish(rows.get(0), around.product(id), matching.doubles());
    if (sheet.isForeign()) {
      warnOfUnmentioned(rows.get(0), id, matching.unmentioned());
    }
    return edit;
  }

  /**
   * A system's export has all of a product's variants, unless it was filtered. So none is removed.
   */
  private void warnOfUnmentioned(CsvRow row, String id, List<Product.Variant> unmentioned) {
    List<String> names =
        unmentioned.stream()
            .filter(variant -> !variant.prices().isEmpty())
            .map(
                variant ->
                    CodePoints.shortened(Objects.requireNonNullElse(variant.title(), variant.id())))
            .toList();
    if (names.isEmpty()) {
      return;
    }
    row.warn(
        productsNamed++ < MOST_PRODUCTS_NAMED
            ? FileMessage.of(
                "VARIANTS_NOT_IN_FILE",
                "The file lacks these variants of the product {0}, which stay on sale at their old prices: {1}. Remove any that you no longer sell",
                CodePoints.shortened(id),
                names.stream().limit(MOST_VARIANTS_NAMED).collect(Collectors.joining(", "))
                    + (names.size() > MOST_VARIANTS_NAMED ? ", …" : ""))
            : FileMessage.of(
                "MORE_VARIANTS_NOT_IN_FILE",
                "The file lacks variants of this product too, which stay on sale at their old prices"));
  }

  private static CsvLayout withoutPublisher(CsvLayout layout) {
    return layout.leaving(
        "It names who published a book, and is no misspelling of published", "Publisher");
  }

  private static DiskSorter<Use> uses() {
    return new DiskSorter<>(
        Use.class,
        Comparator.comparing(Use::column).thenComparing(Use::id).thenComparingLong(Use::rank),
        use -> BYTES_A_USE + 2L * use.owner().length());
  }

  private void forEachRival(DiskSorter<Use> uses, BiConsumer<Use, Use> action) throws IOException {
    AtomicReference<Use> holder = new AtomicReference<>();
    uses.drain(
        use -> {
          onRow.run();
          Use first = holder.get();
          if (first == null
              || !first.column().equals(use.column())
              || !first.id().equals(use.id())) {
            holder.set(use);
          } else if (!first.owner().equals(use.owner())) {
            action.accept(first, use);
          }
        });
  }
}
