package dev.mizan.pricing.productfile;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.testkit.Workbooks;
import dev.mizan.testkit.http.Json;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** What a system allows in its own export arrives. */
class WhatOthersAllowTest extends DryRuns {
  @Test
  void shopifysLongestTexts() throws IOException {
    String longest = "x".repeat(255);
    ImportPreview read =
        read(
            "Handle,Title,Vendor,Type,Option1 Value,Option2 Value,Option3 Value,Variant SKU,Variant Price,Variant Compare At Price\n"
                + "#,#,#,#,#,#,#,#,8,10\n#,,,,#,#,y,,9,".replace("#", longest));
    assertHas(
        products(read),
        "[{id: '#', title: '#', brandId: '#', variants: [{id: '#', sku: '#'}, {sku: null}]}]"
            .replace("#", longest));
    assertThat(read.products().get(0).product().variants().get(0).title())
        .isNotEqualTo(read.products().get(0).product().variants().get(1).title());
    store(read);
  }

  @Test
  void shopifysMostVariants() throws IOException {
    String rows =
        IntStream.range(0, 2_048)
            .mapToObj(n -> "\ntee,Tee," + n + ",5")
            .collect(Collectors.joining());
    assertThat(
            read("Handle,Title,Option1 Value,Variant Price" + rows)
                .products()
                .get(0)
                .product()
                .variants())
        .hasSize(2_048);
  }

  @Test
  void wooCommercesLongNamesAndManyCategories() throws IOException {
    String categories =
        IntStream.range(0, 120).mapToObj(n -> "Car " + n).collect(Collectors.joining(", "));
    ImportPreview read =
        read(
            "ID,Name,Regular price,Categories\n1," + "n".repeat(600) + ",5,\"" + categories + "\"");
    assertThat(read.products().get(0).product().title()).hasSize(500);
    assertThat(read.products().get(0).product().categories()).hasSize(120);
  }

  @Test
  void aPriceWithMoreDecimalsThanItsCurrencyIsRounded() throws IOException {
    String header = "sku,product_type,name,price,special_price\n";
    ImportPreview read = read(header + "a,simple,A,10.504200,8.395000");
    assertHas(products(read), "[{variants: [{prices: [{amount: 10.5}]}]}]");
    assertHas(Json.of(sales.get("Sale: a")), "{effects: {specialPrice: 8.4}}");
    assertThat(warnings(read)).singleElement().asString().contains("rounded");
    assertThatThrownBy(() -> read(header + "a,simple,A,0.004000,"))
        .hasMessageContaining("at most 2 decimals");
  }

  @Test
  void shopifysOwnCategoryStandsInForAnEmptyType() throws IOException {
    assertHas(
        products(
            read(
                """
                Handle,Title,Product Category,Type,Variant Price
                tea,Tea,"Food, Beverages & Tobacco > Tea",,5
                mug,Mug,Home & Garden > Mugs,Cups,5
                pin,Pin,Uncategorized,,5
                """)),
        "[{categoryId: 'Food, Beverages & Tobacco > Tea'}, {categoryId: 'Cups'}, {categoryId: null}]");
  }

  @Test
  void sallasTemplateWithADatesFormatOnItsSalePrices() throws IOException {
    byte[] file =
        Workbooks.of(
            book -> {
              Worksheet sheet = book.newWorksheet("Salla Products Template Sheet");
              Workbooks.fill(
                  sheet,
                  """
                  بيانات المنتج
                  النوع ,أسم المنتج,سعر المنتج,رمز المنتج sku,السعر المخفض,[1] القيمة
                  منتج,قميص,45,T,35,
                  خيار,قميص,55,T-1,20.3,أسود
                  """);
              sheet.range(2, 4, 3, 4).style().format("yyyy-mm-dd").set();
            });
    assertHas(products(read(file, null)), "[{variants: [{sku: 'T-1', prices: [{amount: 55}]}]}]");
    assertHas(Json.of(sales.get("Sale: T-1")), "{effects: {specialPrice: 20.3}}");
  }
}
