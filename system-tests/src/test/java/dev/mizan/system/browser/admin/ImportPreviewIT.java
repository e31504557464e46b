package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.mizan.system.browser.PageObject;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The preview says how each product and coupon would stand after the import. */
class ImportPreviewIT extends AdminTest {
  @ParameterizedTest
  @CsvSource({"en, ended on, On sale at, No price", "he, הסתיים, במבצע במחיר, אין מחיר"})
  void productsShowTheirSwitchTheirVariantsAndThePriceOfToday(
      String language, String ended, String ahead, String unpriced) {
    AdminPage page =
        AdminPage.open(staff(language), "/import")
            .upload(
                """
                ID,Type,SKU,Name,Published,Regular price,Sale price,Date sale price starts,Date sale price ends,Parent,Attribute 1 name,Attribute 1 value(s)
                #0,variable,,Shirt,1,,,,,,Size,"Small, Large, Huge, Tiny"
                #1,variation,,Shirt - Small,1,50,40,2020-01-01,2099-01-31,id:#0,Size,Small
                #2,variation,,Shirt - Large,1,60,45,2020-01-01,2020-02-01,id:#0,Size,Large
                #3,variation,,Shirt - Huge,1,70,55,2098-01-01,2099-01-31,id:#0,Size,Huge
                #4,variation,,Shirt - Tiny,1,,,,,id:#0,Size,Tiny
                #5,simple,,Draft,-1,10,,,,,,
                """
                    .replace("#", unique("shirt")))
            .press("preview");

    assertThat(row(page, "Draft").getByTestId("state")).hasAttribute("data-state", "OFF");
    page.visitor().look("products");
    assertThat(row(page, "Shirt").getByTestId("state")).hasCount(0);
    Locator prices = row(page, "Shirt").getByTestId("price");
    assertThat(prices).containsText(new String[] {"Small", "Large", "Huge", "Tiny"});
    page.assertShows("sale-price", "40.00");
    PageObject.assertShows(prices.locator("s"), "50.00");
    PageObject.assertShows(prices.nth(1).locator("p").first(), "60.00");
    assertThat(prices.nth(1)).containsText(ended);
    PageObject.assertShows(prices.nth(2).locator("p").first(), "70.00");
    assertThat(prices.nth(2)).containsText(ahead);
    assertThat(prices.nth(3)).containsText(unpriced);
    page.visitor().assertAccessible();
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "ar"})
  void couponsAreListedWithTheirStateAndAMissingProductIsToldOnce(String language) {
    String missing = unique("missing");
    AdminPage page =
        AdminPage.open(staff(language), "/import?table=COUPONS")
            .upload(
                """
                post_title,discount_type,coupon_amount,product_ids,exclude_product_ids,date_expires,free_shipping
                #PLAIN,percent,15,,,,
                #ONLY,percent,10,@,,,
                #EXCEPT,fixed_cart,10,,@,,
                #OLD,percent,10,,,2020-01-31,
                #SHIP,fixed_cart,0,,,,yes
                """
                    .replace("#", unique("CODE"))
                    .replace("@", missing))
            .press("preview");

    assertThat(page.part("row")).hasCount(5);
    page.visitor().look("coupons");
    PageObject.assertShows(row(page, "PLAIN").locator(".summary"), "15");
    assertThat(row(page, "PLAIN").getByTestId("state")).hasAttribute("data-state", "ON");
    assertThat(page.part("state").nth(2)).hasAttribute("data-state", "OFF");
    assertThat(row(page, "OLD").getByTestId("state")).hasAttribute("data-state", "ENDED");
    Assertions.assertThat(page.part("remarks").innerText()).containsOnlyOnce(missing);
    page.visitor().assertAccessible();
  }

  @Test
  void unreadColumnsRunFromRightToLeftInHebrewThoughTheFirstIsLatin() {
    AdminPage page =
        AdminPage.open(staff("he"), "/import")
            .upload("productId,title,price,GTIN,ISBN,גובה\n9985,Jug,5,1,2,3\n")
            .press("preview");
    Locator unread = page.part("remarks").locator("p.small").last();
    assertThat(unread).containsText("GTIN");
    page.visitor().look("unread");

    Assertions.assertThat(
            List.of(leftOf(unread, "גובה"), leftOf(unread, "ISBN"), leftOf(unread, "GTIN")))
        .isSorted();
  }

  @Test
  void theMappingTellsItsCategoriesApartAndKeepsItsRowsLevel() {
    AdminPage page = AdminPage.open(staff("en"), "/import");
    page.visitor().page().setViewportSize(1200, 900);
    page.upload("Product ID;Name;Category;Price (tax excl.)\n9986;Jug;Home;5\n").press("preview");
    Locator mapping = page.part("mapping");

    assertThat(mapping.locator("[for='map.categoryId']")).hasText("Category id");
    assertThat(mapping.locator("[for='map.categoryPaths']")).hasText("Category names");
    page.visitor().look("level");
    Assertions.assertThat(mapping.locator("[for='map.Type']").boundingBox().height)
        .isGreaterThan(mapping.locator("[for='map.sku']").boundingBox().height);
    Assertions.assertThat(levels(mapping.locator("select")))
        .isEqualTo(levels(mapping.locator(".field")));
  }

  private static Locator row(AdminPage page, String text) {
    return page.part("row").filter(new Locator.FilterOptions().setHasText(Pattern.compile(text)));
  }

  private static long levels(Locator elements) {
    return elements.all().stream().map(each -> Math.round(each.boundingBox().y)).distinct().count();
  }

  private static int leftOf(Locator paragraph, String word) {
    return (int)
        paragraph.evaluate(
            """
            ({ firstChild: text }, word) => {
              const range = new Range();
              range.setStart(text, text.data.indexOf(word));
              range.setEnd(text, text.data.indexOf(word) + word.length);
              return Math.round(range.getBoundingClientRect().left);
            }""",
            word);
  }
}
