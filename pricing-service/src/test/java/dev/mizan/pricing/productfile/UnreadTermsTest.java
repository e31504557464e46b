package dev.mizan.pricing.productfile;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnreadTermsTest extends DryRuns {
  private static final String WOO = "ID,Type,Name,Published,Regular price,";
  private static final String MAGENTO = "sku,product_type,name,price,";
  private static final String SHOPIFY = "Handle,Title,Variant Price,";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        WOO + "Tax class/1,simple,A,1,5,%s|''|reduced-rate|tax class",
        WOO + "Tax class/1,simple,A,1,5,%s|zero-rate|taux-reduit|tax class",
        WOO
            + "Tax class,Parent/1,variable,A,1,,%s,/2,variation,A,1,5,parent,id:1|''|books|tax class",
        WOO
            + "Tax class,Parent/1,variable,A,1,,zero-rate,/2,variation,A,1,5,%s,id:1|parent|books|tax class",
        WOO + "Sold individually?/1,simple,A,1,5,%s|0|1|quantity",
        WOO + "SKU/1,\"%s\",A,1,5,|simple, downloadable, virtual|subscription, virtual|plain goods",
        WOO + "SKU/1,simple,A,%s,5,|1|wartend|no state",
        MAGENTO + "tax_class_name/a,simple,A,5,%s|Taxable Goods|Reduced VAT|tax class",
        MAGENTO + "visibility/a,%s,A,5,4|virtual|giftcard|plain goods",
        MAGENTO + "max_cart_qty,use_config_max_sale_qty/a,simple,A,5,2.0000,%s|1|0|quantity",
        MAGENTO + "min_cart_qty/a,simple,A,5,%s|1.0000|6.0000|quantity",
        MAGENTO
            + "custom_options/a,simple,A,5,\"name=Lid,required=1,price=%s\"|0.0000|0.5000|option",
        SHOPIFY + "Gift Card/a,A,5,%s|false|true|gift card",
        "URL handle,Title,Price,Gift card/a,A,5,%s|FALSE|TRUE|gift card",
        SHOPIFY + "Variant Tax Code/a,A,5,%s|''|PF050001|tax class",
        SHOPIFY + "Status/a,A,5,%s|active|on hold|no state",
        SHOPIFY + "Option1 Value,Variant Taxable/a,A,5,S,true/a,,5,M,%s|true|false|free of VAT",
        "أسم المنتج,سعر المنتج,اقصي كمية لكل عميل/كوب,5,%s|0|2|quantity",
        "sku,title,price,taxCategory/a,A,5,%s|standard|reduced|tax class",
        "sku,title,price,Product Discountable/a,A,5,%s|true|false|No discount"
      })
  void aProductWithATermThatIsNotKeptArrivesSwitchedOff(
      String rows, String plain, String limiting, String why) throws IOException {
    String file = rows.replace('/', '\n');
    assertHas(products(read(file.formatted(plain))), "[{isActive: true}]");
    ImportPreview limited = read(file.formatted(limiting));
    assertHas(products(limited), "[{isActive: false}]");
    assertThat(warnings(limited)).singleElement().asString().contains(why).endsWith("switched off");
  }

  @ParameterizedTest
  @ValueSource(strings = {"unlisted", "scheduled", "future"})
  void aProductThatIsNotOnShowIsSwitchedOff(String status) throws IOException {
    assertHas(products(read(SHOPIFY + "Status\na,A,5," + status)), "[{isActive: false}]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.07", "0"})
  void aTaxClassIsSettledOnceTheProductHasItsRate(String rate) throws IOException {
    stock("1", "{title: 'A', isActive: false, vatRate: " + rate + ", variants: [{id: '1'}]}");
    ImportPreview read = read(WOO + "Tax status,Tax class\n1,simple,A,1,5,taxable,books");
    assertHas(products(read), "[{isActive: true, vatRate: " + rate + "}]");
    assertThat(warnings(read)).isEmpty();
  }

  @Test
  void aMappingMayLeaveATermOut() throws IOException {
    assertHas(
        products(read(WOO + "Sold individually?\n1,simple,A,1,5,1", "{'maxQuantity': null}")),
        "[{isActive: true}]");
  }
}
