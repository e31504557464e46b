package dev.mizan.pricing.catalogue;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.service.ServiceEnvironment;
import dev.mizan.testkit.service.ServiceTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class CatalogueRoutesTest extends ServiceTest {
  private static final String PRODUCT = "{id: ?, title: 'Mug', variants: [{id: ?, sku: ?}]}";

  @Test
  void whatAGetReturnedCanBeSentBackAndEveryChangeIsRemembered() {
    String id = product(unique("a b/é%"), "{amount: 20}");
    String path = "/admin/products/" + Api.encode(id);
    ObjectNode read = (ObjectNode) merchant.get(path).data();

    assertHas(merchant.put(path, read.put("title", "Cup")).data(200), "{id: ?, version: 2}", id);
    merchant.withHeader("If-Match", "\"1\"").put(path, read).error(409, "CONFLICT");
    merchant.patch(path, "{isActive: false}").data(200);
    merchant.delete(path).data(200);

    merchant.get(path).error(404, "NOT_FOUND");
    assertHas(
        merchant.get(path + "/history").data(),
        "[{action: 'DELETED'}, {changed: ['isActive']}, {by: 'merchant', before: {title: 'Mug'},"
            + " after: {title: 'Cup'}}, {action: 'CREATED'}]");
  }

  @Test
  void everyBadFieldOfAProductIsNamedAtOnce() {
    assertThat(
            merchant
                .put(
                    "/admin/products/" + "x".repeat(256),
                    "{vatRate: 18, colour: 'red', variants: [{id: 'v', prices: [{amount: 1.005},"
                        + " {currency: 'JPY', amount: -1}, {currency: 'ils', amount: 1e30}]},"
                        + " {id: 'v'}]}")
                .invalidFields())
        .containsExactlyInAnyOrder(
            "id",
            "title",
            "vatRate",
            "colour",
            "variants[0].prices[0].amount",
            "variants[0].prices[1].amount",
            "variants[0].prices[2].amount",
            "variants[0].prices[2].currency",
            "variants[1].id");
  }

  @Test
  void aVariantIdOrASkuBelongsToOneProductUntilThatIsDeleted() {
    String owner = product(unique("p"), "{amount: 1}");
    String other = "/admin/products/" + unique("p");

    merchant.put(other, PRODUCT, null, owner, null).error(409, "CONFLICT");
    merchant.put(other, PRODUCT, null, unique("v"), owner).error(409, "CONFLICT");
    merchant.delete("/admin/products/" + owner).data();
    merchant.put(other, PRODUCT, null, owner, owner).data(200);
  }

  @Test
  void oneBadProductStopsAWholeBulkCall() {
    String id = unique("p");
    JsonNode good = Json.of(PRODUCT, id, id, null);
    String bulk = "/admin/products/bulk";

    assertThat(merchant.post(bulk, "{products: [?, ?, {title: 'x'}]}", good, good).invalidFields())
        .containsExactly("products[1].id", "products[2].id", "products[2].variants");
    merchant
        .post(bulk, "{products: [?, ?]}", good, Json.of(PRODUCT, unique("p"), id, null))
        .error(409, "CONFLICT");
    assertThat(
            merchant.post(bulk, "{products: ?}", Collections.nCopies(1_001, good)).invalidFields())
        .containsExactly("products");
    merchant.get("/admin/products/" + id).error(404, "NOT_FOUND");
  }

  @Test
  void thePublicListPagesThroughActiveProductsWithEveryTitle() {
    String category = unique("c");
    for (String name : List.of("a", "b", "c")) {
      merchant.put(
          "/admin/products/" + category + name,
          "{titleHe: ?, categoryId: ?, isActive: ?, variants: [{id: ?}]}",
          "ספל " + name,
          category,
          !name.equals("b"),
          category + name);
    }
    String list = "/products?categoryId=" + category;

    JsonNode first = anonymous.get(list + "&limit=1").json();
    JsonNode second = anonymous.get(list + "&cursor=" + first.at("/page/next").asText()).json();

    assertHas(first, "{data: [{title: 'ספל a', titleAr: 'ספל a'}]}");
    assertHas(second, "{data: [{title: 'ספל c'}], page: {next: null}}");
    assertThat(anonymous.get(list + "&q=" + Api.encode("ספל C")).data()).hasSize(1);
    anonymous.get("/products/" + category + "b").error(404, "NOT_FOUND");
    assertThat(anonymous.get("/products?limit=1001").invalidFields()).containsExactly("limit");
  }

  @Test
  void aCycleOfCategoriesIsRefusedAndAProductIsFoundUnderEveryAncestor() {
    String top = unique("top");
    String categories = "/admin/categories/";
    assertNeedsRole("CATALOG_WRITE", "PUT", categories + top);
    merchant.put(categories + top + "-mid", "{name: 'Middle', parentId: ?}", top).data();
    merchant.put(categories + top + "-low", "{name: 'Low', parentId: ?}", top + "-mid").data();
    merchant
        .put(
            "/admin/products/" + top,
            "{title: 'Mug', categoryIds: [?], attributes: {cost: 7}, variants: [{id: ?, prices: [{amount: 9, floorAmount: 8}]}]}",
            top + "-low",
            top)
        .data();

    assertThat(
            merchant
                .put(categories + top, "{name: 'Top', parentId: ?}", top + "-low")
                .invalidFields())
        .containsExactly("parentId");
    assertThat(merchant.put(categories + top, "{name: 'Top', parentId: ?}", top).invalidFields())
        .containsExactly("parentId");
    assertHas(
        customer
            .post(
                "/checkout/quote",
                "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: 1}]}",
                top)
            .data(),
        "{total: 9}");
    assertHas(
        merchant
            .post(
                "/admin/simulate",
                "{items: [{variantId: ?, quantity: 1}], drafts: {campaigns: [{type: 'percent', value: 50, categoryIds: [?]}]}}",
                top,
                top)
            .data(),
        "{total: 8}");
    assertThat(anonymous.get("/products/" + top).text()).doesNotContain("\":8", "cost");
  }

  @Test
  void shippingListsOnlyTheActiveOptions() {
    String area = createForThisTest("/admin/delivery-areas", "{name: 'North', fee: 25.5}");
    String closed =
        createForThisTest("/admin/pickup-points", "{name: 'Shut', fee: 0, isActive: false}");

    JsonNode options = anonymous.get("/shipping").data();

    assertThat(options.findValuesAsText("id")).contains(area).doesNotContain(closed);
    assertThat(merchant.post("/admin/pickup-points", "{fee: -1, currency: 'x'}").invalidFields())
        .containsExactlyInAnyOrder("name", "fee", "currency");
  }

  @Test
  void settingsAreCheckedWholeAndTheirChangesRemembered() {
    assertThat(
            merchant
                .patch("/admin/settings", "{vatRate: 17, holdTtl: 'PT0S', ruleSelection: 'best'}")
                .invalidFields())
        .containsExactlyInAnyOrder("vatRate", "holdTtl", "ruleSelection");

    setForThisTest("/admin/settings", "{vatRate: 0.17}");

    assertHas(
        merchant.get("/admin/settings").data(),
        "{vatRate: 0.17, vatIncludedInPrices: true, currency: 'ILS', timeZone: 'Asia/Jerusalem'}");
    assertHas(
        merchant.get("/admin/settings/history?limit=1").data(),
        "[{changed: ['vatRate'], before: {vatRate: 0.18}}]");
  }

  private String product(String id, String price) {
    merchant
        .put(
            "/admin/products/" + Api.encode(id),
            "{title: 'Mug', variants: [{id: ?, sku: ?, prices: [?]}]}",
            id,
            id,
            Json.of(price))
        .data(200);
    return id;
  }

  @Test
  void anybodyListsTheCategoriesThatAreStoredOrHoldAnActiveProduct() {
    String stored = unique("stored");
    String used = unique("used");
    String path = "/admin/products/" + product(unique("mug"), "{amount: 20}");
    merchant.put("/admin/categories/" + stored, "{name: 'Shelf'}").data(200);
    merchant.patch(path, "{categoryId: ?}", used).data(200);

    assertThat(anonymous.get("/categories?limit=1000").data().findValuesAsText("nameAr"))
        .contains("Shelf", used);
    merchant.patch(path, "{isActive: false}").data(200);
    assertThat(anonymous.get("/categories?limit=1000").data().findValuesAsText("id"))
        .contains(stored)
        .doesNotContain(used);
  }
}
