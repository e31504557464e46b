package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.mizan.system.browser.PageObject;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportPagesIT extends AdminTest {
  @Test
  void theGuessedMappingNeverTakesACostAsAPrice() {
    AdminPage page =
        AdminPage.open(staff("en"), "/import")
            .upload(
                """
                Product ID;Active (0/1);Name *;Purchase price;Price tax excluded or Price tax included;Tax rules ID;Wholesale price;Reference #
                91;1;Jug;70;100;1;80;JUG-91
                """)
            .press("preview");

    assertThat(page.field("map.price")).hasValue("Price tax excluded or Price tax included");
    assertThat(page.field("map.wholesalePrice")).hasValue("");
    assertThat(page.field("map.title")).hasValue("Name *");
    page.visitor().look("guess");
    assertThat(page.press("preview").part("remarks")).containsText("Wholesale price");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "ar"})
  void aSalePriceShowsInThePreviewAndOnTheFormAndOutlivesASave(String language) {
    String id = unique("sale");
    afterThisTest(() -> merchant.delete("/admin/products/" + id));
    AdminPage page =
        AdminPage.open(staff(language), "/import")
            .upload("productId,title,price,salePrice,saleEndAt\n" + id + ",Jug,20,18,2099-01-31\n")
            .press("preview");

    page.assertShows("sale-price", "18.00");
    PageObject.assertShows(page.part("row").locator("s"), "20.00");
    page.visitor().look("preview");
    assertThat(page.press("import").part("done")).isVisible();
    String rule = saved("/admin/promotions/rules", id).get("id").asText();

    String form = "/manage/products/edit/" + id;
    AdminPage.open(page.visitor(), form).assertShows("sale-price", "18.00");
    page.visitor().look("form");
    page.visitor().assertAccessible();
    assertThat(page.type("title", "Tall jug").press("save").notice()).isVisible();
    SANDBOX.settleDefinitions();
    AdminPage.open(page.visitor(), form).assertShows("sale-price", "18.00");
    assertThat(page.part("sale-rule")).hasAttribute("href", "/console/manage/rules/edit/" + rule);
  }

  /** The files hold no Latin letter but in their headings, which stand in code elements. */
  @ParameterizedTest
  @ValueSource(strings = {"ar", "he"})
  void whatIsSaidOfAFileIsInTheReadersLanguage(String language) {
    AdminPage page = AdminPage.open(staff(language), "/import?table=COUPONS");
    Locator problems = page.part("file-problems");

    page.upload(
            "code,type,value,endAt\n71,percent,؟1؟,\n72,percent,120,\n73,7,1,\n74,fixed,1,9\n71,fixed,1,\n")
        .press("preview");
    assertThat(problems.locator("p:has(code)")).hasCount(5);
    assertThat(problems.locator("q").first()).hasText("؟1؟");
    assertNoEnglish(problems, "percent", "fixed", "unlock", "free shipping");
    page.visitor().look("problems");

    page.upload("code;type;value\n71;fixed;1,234\n").press("preview");
    assertThat(page.errorOf("decimal")).isVisible();
    assertNoEnglish(problems);

    page.upload("code,type,value\n").press("preview");
    assertThat(problems.locator("code")).hasCount(0);
    assertNoEnglish(problems);

    page.upload("الرمز,النوع\n71,1\n").press("preview");
    assertThat(page.part("mapping")).isVisible();
    assertNoEnglish(problems);

    AdminPage.open(page.visitor(), "/import?table=COUPONS")
        .upload(
            """
            post_title,discount_type,coupon_amount,individual_use,product_categories,אזור
            9971,percent,5,yes,23,
            9972,smart_coupon,5,,,
            9973,percent,5,,,1
            """)
        .press("preview");
    assertThat(page.part("remarks").locator("p.small")).hasCount(5);
    assertThat(page.part("remarks")).containsText("23");
    assertNoEnglish(page.part("remarks"));
    page.visitor().look("remarks");
  }

  @Test
  void aProductFilesProblemsAndRemarksAreInTheReadersLanguageToo() {
    AdminPage page = AdminPage.open(staff("ar"), "/import");

    page.upload("productId,title,price\n9981,كوب,-1\n,صحن,2\n").press("preview");
    assertThat(page.part("file-problems").locator("p:has(code)")).hasCount(2);
    assertNoEnglish(page.part("file-problems"));

    page.upload("productId,title,price,salePrice,taxClass\n9981,كوب,5,9,مخفضة\n").press("preview");
    assertThat(page.part("remarks")).containsText("مخفضة");
    assertNoEnglish(page.part("remarks"));
  }

  @Test
  void aMappingThatNamesTheTypeAndTheParentIsKeptForTheImport() {
    String id = unique("shirt");
    afterThisTest(() -> merchant.delete("/admin/products/" + id));
    AdminPage page =
        AdminPage.open(staff("he"), "/import")
            .upload(
                """
                Naam,Bedrag,Moeder,Nummer,Soort,Maat
                Shirt,,,#,variable,
                Shirt S,10,id:#,#-s,variation,S
                Shirt M,12,id:#,#-m,variation,M
                """
                    .replace("#", id))
            .press("preview");
    page.select("map.productId", "Nummer")
        .select("map.title", "Naam")
        .select("map.price", "Bedrag");
    page.select("map.variantTitle", "Maat")
        .select("map.Type", "Soort")
        .select("map.Parent", "Moeder");

    assertThat(page.press("preview").part("row")).hasCount(1);
    page.visitor().look("mapping");
    assertThat(page.press("import").part("done")).isVisible();
    Assertions.assertThat(merchant.get("/admin/products/" + id).data().get("variants")).hasSize(2);
  }

  @Test
  void thePointsPreviewNamesAMistypedCustomer() {
    String id = unique("member");
    merchant.put("/admin/customers/" + id, "{email: ?}", id + "@example.com").data();
    AdminPage page =
        AdminPage.open(staff("en"), "/import?table=POINTS")
            .upload("customer,points\n" + id + "@example.com,520\n" + id + "x,70\n")
            .press("preview");

    assertThat(page.part("remarks")).containsText("There is no customer");
    assertThat(page.part("remarks")).containsText(id + "x");
    page.assertShows("passedOver", "1");
    page.visitor().look("points");
    assertThat(page.press("import").part("done")).isVisible();
    page.assertShows("points", "520");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "he"})
  void theCodesPageSaysWhatItPassedOverAndSettlesADate(String language) {
    String code = unique("LIST");
    String coupon = createForThisTest("/admin/coupons", "{code: ?, type: 'fixed', value: 5}", code);
    String file = "code,state,expires\n" + code + "A,used,\n" + code + "B,,01/02/2099\n";
    AdminPage page = AdminPage.open(staff(language), "/coupons/" + coupon + "/codes");

    assertThat(page.upload(file).press("import").part("file-problems")).containsText("01/02/2099");
    page.select("dateOrder", "dmy").upload(file).press("import");

    assertThat(page.part("remarks")).containsText(language.equals("en") ? "has been used" : "נוצל");
    page.visitor().look("codes");
  }

  private static void assertNoEnglish(Locator part, String... keywords) {
    String text = part.innerText();
    for (String quoted : part.locator("code").allInnerTexts()) {
      text = text.replace(quoted, "");
    }
    for (String keyword : keywords) {
      text = text.replace(keyword, "");
    }
    Assertions.assertThat(text).isNotBlank().doesNotContainPattern("[A-Za-z]");
  }
}
