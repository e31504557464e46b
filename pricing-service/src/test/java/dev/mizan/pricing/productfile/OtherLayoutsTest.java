package dev.mizan.pricing.productfile;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.csv.reading.TableReport;
import dev.mizan.testkit.Workbooks;
import dev.mizan.testkit.http.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherLayoutsTest extends DryRuns {
  private static final String SHOPIFY =
      """
    Handle,Title,Vendor,Type,Published,Option1 Name,Option1 Value,Variant SKU,Variant Price,Variant Compare At Price,Variant Taxable,Image Src,Cost per item,Status
    tea,Thé,Leaf,Drinks,true,Weight,250 g,'0042,18.50,20,true,a.png,9,active
    tea,,,,,,1 kg,'0042,60,,true,,,
    tea,,,,,,,,,,,b.png,,
    map,Map,Leaf,,true,Title,Default Title,,7,,false,,,draft
    """;
  private static final String WOO =
      """
    ID,Type,SKU,Name,Published,Visibility in catalog,Tax status,Date sale price ends,Sale price,Regular price,Categories,Parent,Attribute 1 value(s)
    11,variation,CAP-R,Cap - Red,1,visible,taxable,2026-01-31,8.5,10,,CAP,Red
    10,variable,CAP,Café cap,1,visible,taxable,,,,Clothes > Hats,,Red
    12,variation,,Cap - Blue,1,visible,taxable,,,11,,id:10,Blue
    13,variation,CAP-G,Cap - Green,0,visible,taxable,,,12,,CAP,Green
    20,simple,PIN,Pin,-1,visible,none,,,2,Clothes,,
    30,grouped,SET,Set,1,visible,taxable,,,,,,
    40,variable,BARE,Bare,1,visible,taxable,,,,,,
    """;

  @Test
  void shopify() throws IOException {
    ImportPreview read = read(SHOPIFY);
    assertHas(
        products(read),
        """
      [{id: 'tea', title: 'Thé', brandId: 'Leaf', categoryId: 'Drinks', isActive: true, vatRate: null, variants: [
         {id: '0042', sku: '0042', title: '250 g', prices: [{amount: 20, wholesaleAmount: null}]}, {id: 'tea:1 kg', sku: null, title: '1 kg', prices: [{amount: 60}]}]},
       {id: 'map', isActive: false, vatRate: 0, variants: [{id: 'map', title: null}]}]""");
    assertThat(sales).containsOnlyKeys("Sale: 0042");
    assertHas(
        Json.of(sales.get("Sale: 0042")),
        "{effects: {specialPrice: 18.5}, conditions: {variantId: '0042', currency: 'ILS'}}");
    assertHas(
        Json.of("?", read.summary().file()),
        "{layout: 'shopify', rowsPassedOver: [{reason: 'It has only an image', rows: [4]}], warnings: [{rows: [3]}]}");
    assertThat(read.summary().file().columnsPassedOver())
        .contains(new TableReport.Column("Cost per item", ProductColumns.COST));
  }

  @Test
  void aVariantKeepsItsIdWhenItsRowMovesOrGainsASku() throws IOException {
    store(read(SHOPIFY));
    String header = "URL handle,Title,Option1 value,SKU,Price\n";
    assertHas(
        products(read(header + "tea,Thé,1 kg,0042,60\ntea,,250 g,0042,20")),
        "[{change: 'UNCHANGED'}]");
    assertHas(
        products(read(header + "tea,Thé,1 kg,KG,60\nmap,Map,Default Title,M,7")),
        "[{variants: [{id: '0042'}, {id: 'tea:1 kg', sku: 'KG'}]}, {variants: [{id: 'map', sku: 'M'}]}]");
  }

  @Test
  void wooCommerce() throws IOException {
    ImportPreview read = read(WOO);
    assertHas(
        products(read),
        """
      [{id: '10', title: 'Café cap', categoryId: 'Clothes > Hats', variants: [{id: 'CAP-R', title: 'Red', prices: [{amount: 10}]}, {id: '12', prices: [{amount: 11}]}, {id: 'CAP-G', prices: []}]},
       {id: '20', isActive: false, vatRate: 0, categoryId: 'Clothes'}]""");
    assertThat(sales.get("Sale: CAP-R")).contains("2026-01-31T21:59:59.999Z");
    assertThat(read.summary().categoriesCreated()).isEqualTo(2);
    assertThat(read.summary().file().rowsPassedOver())
        .flatMap(TableReport.Rows::rows)
        .containsExactly(7L, 8L);
  }

  @Test
  void magento() throws IOException {
    assertHas(
        products(
            read(
                """
      sku,store_view_code,product_type,categories,name,product_online,visibility,price,special_price,configurable_variations
      T-S,,simple,,Tee-S,1,Not Visible Individually,20.000000,15.000000,
      T,,configurable,"Default Category/Men,Default Category/Men/Tops,Default Category/Sale",Tee,1,"Catalog, Search",20,,"sku=T-S,size=S,color=Red"
      T,fr,configurable,,Maillot,,,,,
      OFF,,simple,,Off,2,Catalog,3,,
      KIT,,bundle,,Kit,1,Catalog,14,,
      """)),
        "[{id: 'T', title: 'Tee', isActive: true, categoryId: 'Men > Tops', categoryIds: ['Sale'], variants: [{id: 'T-S', title: 'S / Red'}]}, {id: 'OFF', isActive: false}]");
    assertThat(sales).containsOnlyKeys("Sale: T-S");
  }

  @Test
  void sallaAndZid() throws IOException {
    String expected =
        "[{id: 'H', titleAr: 'عسل', variants: [{title: 'صغير', prices: [{amount: 30}]}, {title: 'كبير', prices: [{amount: 55}]}]}, {id: 'Z', isActive: false, vatRate: 0, variants: [{sku: 'Z'}]}]";
    assertHas(
        products(
            read(
                """
      النوع ,أسم المنتج,سعر المنتج,السعر المخفض,رمز المنتج sku,حالة المنتج,خاضع للضريبة ؟,[1] القيمة
      منتج,عسل,30,25,H,متاح,نعم,
      خيار,,,,,,,صغير
      خيار,,55,,,,,كبير
      منتج,زعتر,9,0,Z,مخفي,لا,
      """)),
        expected);
    assertThat(sales).containsOnlyKeys("Sale: H:صغير");
    assertHas(
        products(
            read(
                """
      ,General Details
      sku,name_ar,name_en,price,published,vat_free,has_variants,option1_value_ar
      H,عسل,Honey,30,Yes,No,Yes,
      H-1,,,30,,,,صغير
      H-2,,,55,,,,كبير
      Z,زعتر,Thyme,9,No,Yes,No,
      """)),
        expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {SHOPIFY, WOO})
  void howeverItIsSavedItReadsAlikeAndASecondTimeChangesNothing(String file) throws IOException {
    ImportPreview plain = read(file);
    String header = file.lines().findFirst().orElseThrow();
    for (byte[] saved :
        List.of(
            file.replace(',', ';')
                .replaceAll("(\\d)\\.(\\d)", "$1,$2")
                .replace("\n", "\r\n")
                .getBytes("windows-1252"),
            file.replace(',', '\t').getBytes(StandardCharsets.UTF_16),
            ("Our products,,\n\n"
                    + file.replace(header, header.toUpperCase(Locale.ROOT)).replace("true", "TRUE")
                    + "Total: 4")
                .getBytes(StandardCharsets.UTF_8),
            Workbooks.of(book -> Workbooks.fill(book.newWorksheet("Sheet1"), file)))) {
      assertThat(read(saved, null).products()).isEqualTo(plain.products());
    }
    store(plain);
    assertThat(read(file).summary().unchanged()).isEqualTo(plain.products().size());
  }

  @Test
  void rowsThatDifferInAnOptionAreVariants() throws IOException {
    assertHas(
        products(read("productId,title,Option1 Value,price\ntop,Top,S,60\ntop,,M,60\ntop,,L,60")),
        "[{variants: [{id: 'top:S'}, {id: 'top:M'}, {id: 'top:L'}]}]");
    assertThatThrownBy(() -> read("productId,title,Fit,price\ntop,Top,Slim,60\ntop,,Wide,60"))
        .hasMessageContaining("tells the two apart");
  }

  @Test
  void whatTheShopPaidIsNoSellingPrice() throws IOException {
    for (String header :
        List.of(
            "productId,title,price,Wholesale price",
            "Product ID,Title,Price,WHOLESALE PRICE,Tax rules ID")) {
      assertHas(
          products(read(header + "\np,P,100,80")),
          "[{variants: [{prices: [{wholesaleAmount: null}]}]}]");
    }
    assertHas(
        products(read("Product ID,Title,Price,Wholesale Price\np,P,100,80")),
        "[{variants: [{prices: [{wholesaleAmount: 80}]}]}]");
  }

  @Test
  void aDraftAndAnUnknownStateStayOffSale() throws IOException {
    ImportPreview read =
        read(
            "sku,title,price,Status,Published\na,A,1,draft,true\nb,B,1,active,FALSE\nc,C,1,new in,");
    assertHas(products(read), "[{isActive: false}, {isActive: false}, {isActive: false}]");
    assertThat(read.summary().file().warnings()).singleElement().asString().contains("new in");
  }

  @Test
  void theSuggestedMappingReadsTheFile() throws IOException {
    byte[] file =
        "Name,slug,optionValues,sku,Price EUR,Price USD\nChair,chair,red,C,5,6\n,,blue,C,7,"
            .getBytes(StandardCharsets.UTF_8);
    String refusal =
        org.assertj.core.api.Assertions.catchThrowable(() -> read(file, null)).getMessage();
    assertHas(
        products(read(file, refusal.substring(refusal.indexOf('{')))),
        "[{id: 'chair', variants: [{sku: 'C', prices: [{currency: 'EUR', amount: 5}, {currency: 'USD', amount: 6}]}, {sku: null, prices: [{currency: 'EUR', amount: 7}]}]}]");
  }
}
