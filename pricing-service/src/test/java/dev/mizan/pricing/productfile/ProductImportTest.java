package dev.mizan.pricing.productfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.RowProblem;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.imports.Change;
import dev.mizan.data.imports.PromotionOwner;
import dev.mizan.engine.TestShop;
import dev.mizan.pricing.Bodies;
import dev.mizan.pricing.catalogue.Catalogue;
import dev.mizan.pricing.catalogue.Product;
import dev.mizan.testkit.TestStore;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.binding.Binder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductImportTest {
  private static final PromotionOwner NO_RULES =
      request -> org.assertj.core.api.Assertions.fail("A file without sale prices needs no rules");

  private final Binder binder = new Binder(TestShop.SHOP);
  private final Registry registry = new Registry(TestStore.database(), binder, Clock.systemUTC());
  private final Catalogue catalogue = new Catalogue(registry, TestShop.SHOP);
  private final ProductImport imports =
      new ProductImport(registry, catalogue, NO_RULES, binder, TestShop.SHOP);

  private static Product product(String json) {
    return Bodies.read(json, Product.class);
  }

  private void stock(String id, String json) {
    catalogue.products().saveAll(Map.of(id, product(json)), "dana");
  }

  private ImportPreview read(String file) {
    return imports.preview(
        () -> new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)), CsvOptions.NONE);
  }

  private List<ImportPreview.Entry> saved(String name) {
    return imports
        .preview(
            () -> getClass().getResourceAsStream("/products/" + name + ".csv"), CsvOptions.NONE)
        .products();
  }

  private List<String> faults(String file) {
    try {
      return List.of("none: " + read(file));
    } catch (ApiError refused) {
      return ((List<?>) refused.details())
          .stream().map(problem -> ((RowProblem) problem).message()).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bom",
        "utf-16-tabs",
        "semicolons-decimal-commas",
        "currency-signs",
        "arabic-indic-digits",
        "header-case-and-order",
        "title-and-empty-rows",
        "old-mac-line-ends"
      })
  void aFileAsPeopleSaveItReadsAsTheCleanOne(String form) {
    assertThat(saved(form))
        .isEqualTo(saved("clean"))
        .extracting(ImportPreview.Entry::product)
        .containsExactly(
            product(
                "{title:'Café mug', titleHe:'ספל קפה', titleAr:'كوب قهوة', vatRate:0.18, variants:[{id:'mug-s', prices:[{currency:'ILS', amount:20.5}, {currency:'EUR', amount:5}]}]}"),
            product(
                "{title:'Sofa, large', titleHe:'ספה', titleAr:'أريكة', variants:[{id:'00123', prices:[{currency:'ILS', amount:1234.5}]}]}"));
  }

  @Test
  void titlesSurviveTheWindowsCodePages() {
    assertThat(saved("windows-1252"))
        .extracting(entry -> entry.product().title())
        .containsExactly("Café mug", "Crème jug");
    assertThat(saved("windows-1255"))
        .extracting(entry -> entry.product().titleHe())
        .containsExactly("ספל קפה", "שולחן עץ");
    assertThat(saved("windows-1256"))
        .extracting(entry -> entry.product().titleAr())
        .containsExactly("كوب قهوة", "طاولة خشبية");
  }

  @Test
  void whatAFileDoesNotMentionStays() {
    String mug =
        "{title:'Mug', brandId:'b', categoryId:%s, isActive:false, variants:[{id:'s', sku:'S', prices:[{amount:%s, wholesaleAmount:8}, {currency:'USD', amount:3}]}, {id:'l'}]}";
    stock("mug", mug.formatted("'kitchen'", 10));
    assertThat(read("sku,title,price,categoryId\nS,Mug,12,").products())
        .containsExactly(
            new ImportPreview.Entry(
                "mug", product(mug.formatted("null", 12)), Change.UPDATED, List.of()));
  }

  @Test
  void anyOneIdIsEnough() {
    assertThat(read("productId,variantId,sku,title,price\np,,,A,1\n,v,,B,1\n,,s,C,1").products())
        .extracting(entry -> entry.id() + "/" + entry.product().variants().get(0).id())
        .containsExactly("p/p", "v/v", "s/s");
  }

  @Test
  void importingAnExportChangesNothing() throws IOException {
    stock(
        "=cmd",
        "{title:'=1+1', titleHe:'שָׁלוֹם\\u200f', titleAr:'', categoryId:' a ', vatRate:0, isActive:false, variants:[{id:'-1', sku:'@x', prices:[{amount:0}]}, {id:'bare'}]}");
    stock(
        " p ",
        "{title:'LANTERN,\\u00a0\"big\"\\r\\nline ', variants:[{id:' v', sku:'1.5E+11', prices:[{currency:'KWD', amount:1.234}, {currency:'JPY', amount:1000, wholesaleAmount:900}]}]}");
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ProductExport.of(catalogue.products().snapshot().values().stream(), TestShop.SHOP)
        .content()
        .write(file);

    assertThat(read(file.toString(StandardCharsets.UTF_8)).products())
        .extracting(ImportPreview.Entry::change)
        .containsExactly(Change.UNCHANGED, Change.UNCHANGED);
  }

  @Test
  void everyBadRowIsNamedWithItsColumnAndCause() {
    stock("mug", "{title:'Mug', variants:[{id:'s', sku:'S'}, {id:'l'}]}");
    assertThat(
            faults(
                """
        productId,variantId,sku,title,price,vatRate
        a,,,A,1.0051,
        b,,,,1,
        c,s,,C,1,
        d,d,S,D,1,
        mug,,,Mug,1,
        e,e1,X,E,1,
        e,e2,X,Other,1,
        f,e1,,F,-1,
        g,,,G,,
        h,,,H,1,18
        ,,4.00638E+12,I,1,
        """))
        .containsExactly(
            "row 2, column price: \"1.0051\" must have at most 2 decimals in ILS",
            "row 3, column title: it is required, unless there is a titleHe or a titleAr",
            "row 4, column productId: \"c\" cannot have the variant s, which is taken by the product mug; give the variant another id, or delete that product if this one replaces it",
            "row 5, column sku: \"S\" is taken by the variant s of the product mug; take the SKU off that variant first, or delete that product if this one replaces it",
            "row 6, column productId: \"mug\" has several variants; name one with variantId or sku",
            "row 8, column title: \"Other\" differs from row 7 of the same product",
            "row 8, column sku: \"X\" is taken by another variant in row 7",
            "row 9, column price: \"-1\" must not be negative",
            "row 9, column variantId: \"e1\" is taken by another product in row 7",
            "row 10, column price: it is empty",
            "row 11, column vatRate: \"18\" must be a fraction from 0 to 1, such as 0.18 for 18%",
            "row 12, column sku: \"4.00638E+12\" is a long id that a spreadsheet has rounded; format the column as text and enter it again");
  }

  @Test
  void aFileThatIsSortedOnDiskStillJoinsItsFirstRowToItsLast() {
    String rows =
        "productId,variantId,title,price\n"
            + IntStream.range(0, 31_000)
                .mapToObj(n -> "p" + n + ",v" + n + ",T,1\n")
                .collect(Collectors.joining());
    ImportPreview preview = read(rows + "p0,last,T,2");
    assertThat(preview.summary().created()).isEqualTo(31_000);
    assertThat(preview.products())
        .hasSize(1_000)
        .first()
        .satisfies(first -> assertThat(first.product().variants()).hasSize(2));
    assertThat(faults(rows + "q,v0,T,2")).singleElement().asString().endsWith("in row 2");
  }

  @Test
  void anImportThatWouldOutgrowTheHeapIsRefused() {
    Registry small =
        new Registry(TestStore.database(), binder, Clock.systemUTC(), (64L << 20) + 4_000);
    ProductImport limited =
        new ProductImport(
            small, new Catalogue(small, TestShop.SHOP), NO_RULES, binder, TestShop.SHOP);
    Function<String, ImportPreview> check =
        rows ->
            limited.preview(
                () ->
                    new ByteArrayInputStream(
                        ("productId,title,price\n" + rows).getBytes(StandardCharsets.UTF_8)),
                CsvOptions.NONE);

    assertThat(check.apply("a,Mug,1").products()).hasSize(1);
    assertThatThrownBy(() -> check.apply("a,Mug,1\nb,Cup,1")).hasMessageContaining("heap");
    // 60,000 of them weigh 90 MB, which needs a third more, 64 MiB for the service, and the
    // collector's share.
    assertThatThrownBy(
            () ->
                check.apply(
                    IntStream.range(0, 60_000)
                        .mapToObj(n -> n + ",T,1\n")
                        .collect(Collectors.joining())))
        .hasMessageContaining("heap of about 188 MiB");
  }
}
