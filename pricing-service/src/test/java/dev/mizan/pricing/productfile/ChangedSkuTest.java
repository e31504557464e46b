package dev.mizan.pricing.productfile;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangedSkuTest extends DryRuns {
  private static final String SHOPIFY = "Handle,Title,Option1 Value,Variant SKU,Variant Price\n";
  private static final String WOO = "ID,Type,SKU,Name,Regular price,Parent,Attribute 1 value(s)\n";

  /** Imports it twice, and returns the first product's variants as id, SKU, title and price. */
  private List<String> imported(String file) throws IOException {
    ImportPreview read = read(file);
    store(read);
    assertThat(read(file).summary().unchanged()).isEqualTo(read.products().size());
    return read.products().get(0).product().variants().stream()
        .map(
            variant ->
                "%s %s %s %s"
                    .formatted(
                        variant.id(),
                        variant.sku(),
                        variant.title(),
                        variant.prices().get(0).amount().intValueExact()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Handle,Title,Option1 Value,Variant SKU,Variant Price/mug,Mug,Default Title,%s,%s|null",
        "URL handle,Title,Option1 value,SKU,Price/mug,Mug,Large,%s,%s|Large",
        "ID,Type,SKU,Name,Regular price/7,simple,%s,Mug,%s|null",
        "ID,Type,UGS,Nom,Tarif régulier/7,simple,%s,Tasse,%s|null",
        "No.,النوع,أسم المنتج,رمز المنتج sku,سعر المنتج/7,منتج,كوب,%s,%s|null",
        "النوع,أسم المنتج,رمز المنتج sku,سعر المنتج,[1] القيمة/منتج,كوب,M,5,/خيار,,%s,%s,L|L",
        "sku,name_ar,price,has_variants,option1_value_en/M,كوب,5,Yes,/%s,,%s,,L|L",
        "sku,product_type,name,price,configurable_variations/%1$s,simple,Mug L,%2$s,/M,configurable,Mug,,\"sku=%1$s,size=L\"|L",
        "productId,title,variantTitle,sku,price/mug,Mug,Large,%s,%s|Large"
      })
  void aVariantWhoseSkuChangesStaysOneVariant(String rows, String title) throws IOException {
    String file = rows.replace('/', '\n');
    imported(file.formatted("OLD", 10));
    assertThat(imported(file.formatted("NEW", 12))).containsExactly("OLD NEW " + title + " 12");
  }

  @Test
  void aMappedFileFindsAProductsOnlyVariant() throws IOException {
    String mapping = "{'productId': 'No', 'sku': 'Reference'}";
    store(read("No,Reference,title,price\n1,OLD,Mug,10", mapping));
    assertHas(
        products(read("No,Reference,title,price\n1,NEW,Mug,12", mapping)),
        "[{variants: [{id: 'OLD', sku: 'NEW'}]}]");
  }

  @Test
  void aWooCommerceVariationIsFoundByItsIdWhateverElseChanges() throws IOException {
    String cap = WOO + "1,variable,CAP,Cap,,,\n";
    imported(cap + "2,variation,R,Cap,10,CAP,Red\n3,variation,B,Cap,11,CAP,Blue");
    assertThat(imported(cap + "3,variation,,Cap,21,CAP,Navy\n2,variation,X,Cap,20,CAP,Rust"))
        .containsExactly("R X Rust 20", "B null Navy 21");
  }

  @Test
  void variationsThatWereStoredWithoutTheirIdsAreFoundToo() throws IOException {
    stock(
        "1",
        "{title: 'Cap', variants: [{id: 'R', sku: 'R', title: 'Red'}, {id: '3', title: 'Blue'}]}");
    assertThat(
            imported(
                WOO
                    + "1,variable,CAP,Cap,,,\n2,variation,X,Cap,20,CAP,Red\n3,variation,Y,Cap,21,CAP,Navy"))
        .containsExactly("R X Red 20", "3 Y Navy 21");
  }

  @Test
  void aVariantThatAnEarlierImportDoubledBecomesOneAgain() throws IOException {
    stock(
        "tee",
        """
        {title: 'Tee', variants: [{id: 'OLD', sku: 'OLD', title: 'S', prices: [{amount: 10}]},
          {id: 'M', sku: 'M', title: 'M', prices: [{amount: 11}]}, {id: 'NEW', sku: 'NEW', title: 'S'}]}""");
    assertThat(imported(SHOPIFY + "tee,Tee,S,NEW,12")).containsExactly("M M M 11", "NEW NEW S 12");
    assertThat(removedSales).containsExactly("Sale: OLD");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "S,B,1/M,A,2|A B S 1/B A M 2",
        "S,B,1/M,C,2|A B S 1/B C M 2",
        "M,A,1/L,B,2|A A M 1/B B L 2",
        "S,B,1|A B S 1/B null M 20",
        "S,C,1/M,B,2/L,A,3|A C S 1/B B M 2/tee:A A L 3"
      })
  void skusAndOptionsMayPassFromOneVariantToAnother(String rows, String variants)
      throws IOException {
    imported(SHOPIFY + "tee,Tee,S,A,10\ntee,,M,B,20");
    assertThat(imported(SHOPIFY + "tee,Tee," + rows.replace("/", "\ntee,,")))
        .containsExactly(variants.split("/"));
  }

  @Test
  void aProductThatGainsOptionsLeavesNoVariantAtTheOldPrice() throws IOException {
    imported(SHOPIFY + "tee,Tee,Default Title,T,10");
    assertThat(imported(SHOPIFY + "tee,Tee,S,T-S,12\ntee,,M,T-M,13"))
        .containsExactly("T T-S S 12", "T-M T-M M 13");
  }

  @Test
  void anOldSkuMayGoToANewProduct() throws IOException {
    imported(WOO + "1,simple,A,Mug,10,,");
    imported(WOO + "1,simple,B,Mug,10,,");
    assertThat(imported(WOO + "2,simple,A,Cup,5,,")).containsExactly("2:A A null 5");
  }

  @Test
  void inMizansOwnLayoutANewSkuWithoutATitleIsANewVariant() throws IOException {
    imported("productId,title,sku,price\nmug,Mug,A,10");
    assertThat(imported("productId,title,sku,price\nmug,Mug,B,12"))
        .containsExactly("A A null 10", "B B null 12");
  }

  @Test
  void variantsThatASystemsExportLacksAreNamed() throws IOException {
    String before = SHOPIFY + "tee,Tee,Small,,10\ntee,,Large,,20\ntee,,XL,X,30";
    imported(before);
    assertThat(warnings(read(before))).isEmpty();
    assertThat(warnings(read(SHOPIFY + "tee,Tee,S,,25\ntee,,L,,35\ntee,,XL,X,40")))
        .singleElement()
        .asString()
        .contains("product tee, which stay on sale at their old prices: Small, Large.");
    assertThat(warnings(read("sku,title,price\nX,Tee,40"))).isEmpty();
  }

  @Test
  void aHandleThatIsRetypedInOneRowIsWarnedOf() throws IOException {
    for (String retyped : new String[] {"TEE", "tee.", "ｔｅｅ"}) {
      assertThat(warnings(read(SHOPIFY + "tee,Tee,S,,10\n" + retyped + ",Tee,M,,12")))
          .singleElement()
          .asString()
          .contains("two products");
    }
    assertThat(warnings(read(SHOPIFY + "tee,Tee,S,,10\ntee,,M,,12\ntee-2,Tee,S,,9"))).isEmpty();
  }

  @Test
  void manySuchProductsLeaveRoomForOtherWarnings() throws IOException {
    StringBuilder small = new StringBuilder();
    for (int i = 0; i < 250; i++) {
      small.append("p").append(i).append(",Tee,S,,10\n");
    }
    store(read(SHOPIFY + small + small.toString().replace(",S,", ",M,")));
    assertThat(warnings(read(SHOPIFY + small + "z,Z,S,,1.0051")))
        .hasSize(52)
        .anyMatch(warning -> warning.contains("this product too"))
        .anyMatch(warning -> warning.contains("is rounded"));
  }
}
