package dev.mizan.pricing.productfile;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.testkit.http.Json;
import dev.mizan.web.api.ApiError;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingsTest extends DryRuns {
  private static final String SALE = "sku,title,price,sale price,%s\nA,Mug,100,50,2025-01-01";
  private static final String ENDED = "[{sales: [{price: 50, endAt: '2025-01-01T21:59:59.999Z'}]}]";

  private JsonNode guess(String file) {
    ApiError refusal = catchThrowableOfType(ApiError.class, () -> read(file));
    return Json.of("?", refusal.details()).at("/0/suggestedMapping");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sale ends",
        "Sale end date",
        "special_to_date",
        "סיום מבצע",
        "تاريخ نهاية التخفيض"
      })
  void theUsualHeadingsOfASalesEndAreRead(String heading) throws IOException {
    assertHas(products(read(SALE.formatted(heading))), ENDED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sale end dat",
        "sale edn",
        "End of the sale",
        "Promo valid until",
        "End date",
        "Discount to (yyyy-mm-dd)",
        "sale_price_effective_date",
        "מבצע עד",
        "انتهاء العرض"
      })
  void aHeadingLikeASalesEndStopsTheFileAndIsGuessed(String heading) throws IOException {
    String file = SALE.formatted(heading);
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("column " + heading, "saleEndAt");
    assertHas(products(read(file, "{'saleEndAt': null}")), "[{sales: [{price: 50, endAt: null}]}]");
    String unknown = file.replace("title", "Name");
    assertHas(products(read(unknown, guess(unknown).toString())), ENDED);
  }

  @Test
  void soDoesOneLikeItsStartInAnyLayoutAndCurrency() {
    assertThatThrownBy(() -> read(SALE.formatted("Offer begins")))
        .hasMessageContaining("looks like a start date");
    assertThatThrownBy(
            () ->
                read(
                    "Handle,Title,Variant Price,Variant Compare At Price,Promo ends\nm,Mug,5,9,2025-01-01"))
        .hasMessageContaining("looks like an end date");
    assertThatThrownBy(
            () ->
                read(
                    "sku,title,a,b,Promo ends\nm,Mug,9,5,2025-01-01",
                    "{'price.EUR': 'a', 'salePrice.EUR': 'b'}"))
        .hasMessageContaining("looks like an end date");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sale price,Expiry date,Download expiry days,new_to_date,Wholesale from/5,2025-01-01,3,2025-01-01,10",
        "sale price,Promo ends/5,",
        "Promo ends/2025-01-01",
        "Publisher,Parent,External ID,Sales total/Penguin,x,7,40"
      })
  void otherUnreadColumnsStopNothing(String columns) throws IOException {
    assertHas(
        products(read("sku,title,price," + columns.replace("/", "\nA,Mug,9,"))),
        "[{isActive: true}]");
  }

  @ParameterizedTest
  @CsvSource({
    "staus,status",
    "Publised,published",
    "Activ,published",
    "vat rat,vatRate",
    "curency,currency"
  })
  void aMisspeltTermOfSaleStopsTheFile(String heading, String meant) throws IOException {
    String file = "sku,title,price," + heading + "\nA,Mug,9,0";
    assertThatThrownBy(() -> read(file)).hasMessageContaining("a misspelling of " + meant);
    assertHas(products(read(file, "{'" + meant + "': null}")), "[{isActive: true}]");
  }

  @Test
  void soItDoesInAnotherSystemsLayout() {
    assertThatThrownBy(() -> read("Handle,Title,Variant Price,Staus\nm,Mug,5,draft"))
        .hasMessageContaining("a misspelling of status");
  }

  @ParameterizedTest
  @CsvSource({
    "Price (tax excl.),Price (tax incl.)",
    "Price tax excluded,Price tax included",
    "Net price,Gross price",
    "Price ex VAT,Price inc VAT",
    "מחיר לא כולל מע״מ,מחיר כולל מע״מ",
    "السعر غير شامل الضريبة,السعر شامل الضريبة"
  })
  void theGuessTakesThePriceThatAgreesWithTheShop(String net, String gross) {
    String file = "productId,Reference,Name,%s,%s\n1,A,Mug,10,12";
    for (String either : List.of(file.formatted(net, gross), file.formatted(gross, net))) {
      vatIncludedInPrices = true;
      assertThat(guess(either).at("/price/column").asText()).isEqualTo(gross);
      vatIncludedInPrices = false;
      assertThat(guess(either).at("/price/column").asText()).isEqualTo(net);
    }
    assertThat(guess(file.formatted(gross, "Stock")).fieldNames())
        .toIterable()
        .containsExactly("sku", "title");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "מק״ט,שם המוצר,מחיר עלות,מחיר,מחיר מבצע,פעיל|לא|titleHe",
        "מק״ט,שם פריט,מחיר קנייה,מחיר לצרכן,מחיר אחרי הנחה,סטטוס|טיוטה|titleHe",
        "رمز المنتج,الاسم,سعر التكلفة,السعر,سعر العرض,الحالة|مخفي|titleAr"
      })
  void theGuessKnowsHebrewAndArabic(String header, String off, String title) throws IOException {
    String file = header + "\nA,Mug,10,24.90,19.90," + off;
    assertHas(
        products(read(file, guess(file).toString())),
        "[{title: null, "
            + title
            + ": 'Mug', isActive: false, variants: [{prices: [{amount: 24.9}]}], sales: [{price: 19.9}]}]");
  }
}
