package dev.mizan.pricing.catalogue;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.testkit.http.Response;
import dev.mizan.testkit.service.ServiceEnvironment;
import dev.mizan.testkit.service.ServiceTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.inject.spi.CDI;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class CategoryRoutesTest extends ServiceTest {
  private static final String CATEGORIES = "/admin/categories/";
  private final String tag = unique("C");

  @Test
  void aChainEndsAtTwentyLevelsFromWhicheverEndItGrows() {
    chain("a", 20);

    assertThat(put("a21", "a20").error(400, "VALIDATION_ERROR").get("message").asText())
        .isEqualTo("parentId would nest categories more than 20 deep");
    assertThat(put("a1", "above").invalidFields()).containsExactly("parentId");
    put("sibling", "a19").data(200);
  }

  @Test
  void aMoveCountsAllThatHangsUnderTheCategory() {
    chain("a", 11);
    chain("b", 10);

    assertThat(merchant.patch(CATEGORIES + id("b1"), "{parentId: ?}", id("a11")).invalidFields())
        .containsExactly("parentId");
    put("b1", "a10").data(200);
  }

  @Test
  void aFileCannotHangItsPathsUnderADeepCategory() {
    chain("a", 19);
    String file = "sku,title,price,categoryPaths\n" + tag + ",Mug,1," + id("a19") + " > Cups";
    String dryRun = "/admin/products/import?dryRun=true";

    assertHas(merchant.raw("POST", dryRun, "text/csv", file).data(), "{categoriesCreated: 1}");
    assertHas(
        merchant.raw("POST", dryRun, "text/csv", file + " > Tall").error(400, "VALIDATION_ERROR"),
        "{details: [{row: 2, field: 'categoryPaths'}]}");
  }

  @Test
  void aDeeperChainThatIsStoredKeepsAllItsAncestorsAndCanBeMended() {
    Catalogue catalogue = CDI.current().select(Catalogue.class).get();
    Map<String, Category> deep = new HashMap<>();
    for (int level = 2; level <= 40; level++) {
      deep.put(id("a" + level), new Category(null, null, null, id("a" + (level - 1))));
    }
    catalogue.categories().saveAll(deep, "dana");
    stock("a40");

    assertThat(catalogue.articles().ofProduct(tag).get(0).categories()).hasSize(40);
    merchant.patch(CATEGORIES + id("a40"), "{name: 'Last'}").data(200);
    assertThat(put("a41", "a40").invalidFields()).containsExactly("parentId");
    put("a40", "a30").data(200);
  }

  @Test
  void aCategoryThatLinksOthersToItsParentIsNotDeleted() {
    put("wine", "drinks").data(200);
    put("red", "wine").data(200);
    stock("red");

    assertHas(inUse("wine"), "[{kind: 'category', id: ?}]", id("red"));
    assertHas(inUse("red"), "[{kind: 'product', id: ?, name: 'Merlot'}]", tag);

    merchant.patch("/admin/products/" + tag, "{categoryId: null}").data(200);
    merchant.delete(CATEGORIES + id("red")).data(200);
    merchant.delete(CATEGORIES + id("wine")).data(200);
  }

  @Test
  void deletingATopCategoryLeavesItsProductsInIt() {
    put("drinks", null).data(200);
    put("wine", "drinks").data(200);
    stock("wine");

    merchant.delete(CATEGORIES + id("drinks")).data(200);

    assertHas(anonymous.get("/products?categoryId=" + id("drinks")).data(), "[{id: ?}]", tag);
  }

  @Test
  void aMisspeltParentIsRefused() {
    put("wine", "drinks").data(200);
    String shouted = id("drinks").toUpperCase(Locale.ROOT);

    assertThat(
            merchant
                .put(CATEGORIES + id("beer"), "{parentId: ?}", shouted)
                .error(400, "VALIDATION_ERROR")
                .get("message")
                .asText())
        .endsWith("did you mean " + id("drinks") + "?");
    assertThat(put("wine", "cellar").invalidFields()).containsExactly("parentId");

    put("cellar", null).data(200);
    put("wine", "cellar").data(200);
  }

  private String id(String name) {
    return tag + "-" + name;
  }

  private Response put(String name, @Nullable String parent) {
    return merchant.put(CATEGORIES + id(name), "{parentId: ?}", parent == null ? null : id(parent));
  }

  private void chain(String name, int levels) {
    for (int level = 1; level <= levels; level++) {
      put(name + level, level == 1 ? null : name + (level - 1)).data(200);
    }
  }

  private void stock(String category) {
    merchant
        .put(
            "/admin/products/" + tag,
            "{title: 'Merlot', categoryId: ?, variants: [{id: ?, prices: [{amount: 30}]}]}",
            id(category),
            tag)
        .data(200);
  }

  private JsonNode inUse(String name) {
    return merchant.delete(CATEGORIES + id(name)).error(409, "IN_USE").get("details");
  }
}
