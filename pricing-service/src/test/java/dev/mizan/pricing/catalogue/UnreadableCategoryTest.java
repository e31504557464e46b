package dev.mizan.pricing.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import dev.mizan.data.definition.Registry;
import dev.mizan.engine.TestShop;
import dev.mizan.pricing.Bodies;
import dev.mizan.testkit.TestStore;
import dev.mizan.web.binding.Binder;
import java.time.Clock;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UnreadableCategoryTest {
  private final MongoDatabase database = TestStore.database();

  @Test
  void itsProductsAreNotPricedWithoutTheirAncestors() {
    Catalogue before = start();
    before.categories().saveAll(Map.of("wine", new Category(null, null, null, "drinks")), "dana");
    before.products().saveAll(Map.of("wine", in("wine"), "mugs", in("mugs")), "dana");
    database
        .getCollection("definitions")
        .updateOne(Filters.eq("category/wine"), Updates.set("body", "?"));

    Catalogue after = start();

    assertThatThrownBy(() -> after.articles().variant("wine"))
        .hasMessageStartingWith("The category wine is not available");
    assertThat(after.articles().variant("mugs")).isNotNull();
  }

  private Catalogue start() {
    Registry registry = new Registry(database, new Binder(TestShop.SHOP), Clock.systemUTC());
    Catalogue catalogue = new Catalogue(registry, TestShop.SHOP);
    registry.catchUp();
    return catalogue;
  }

  private static Product in(String id) {
    return Bodies.read(
        "{title: 'A', categoryId: '%1$s', variants: [{id: '%1$s'}]}".formatted(id), Product.class);
  }
}
