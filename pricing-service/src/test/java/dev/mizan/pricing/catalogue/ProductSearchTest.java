package dev.mizan.pricing.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.data.admin.Search;
import dev.mizan.data.definition.Change;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.text.CodePoints;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductSearchTest {
  private final ProductSearch index = new ProductSearch();
  private final Map<String, Stored<Product>> all = new TreeMap<>(CodePoints.ORDER);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "ג׳ינס|ג'ינס",
        "ג'ינס|ג׳ינס",
        "ג׳ינס|ג’ינס",
        "מע״מ|מע\"מ",
        "מע״מ|מע''מ",
        "שעונים|שעון",
        "قـــهـوة|قهوة",
        "قهوة|قهــوه",
        "حلوى|حلوي",
        "طقم ٦ أكواب|6 اكواب",
        "Crème|CREME",
        "Blaues Hemd|Hemd,",
        "Blaues Hemd|„Hemd“ , (blau)",
        "قهوة بالهيل|القهوة، هيل؟",
        "Why?|?",
        "Extra virgin olive oil|oil  olive",
        "زيت زيتون بكر|الزيتون الزيت",
        "قهوة بالهيل|القهوة والهيل",
        "كوب للشاي|الشاي",
        "ألعاب خشبية|الألعاب",
        "קפה עם הל|הל הקפה",
        "מגבת מטבח|למטבח",
        "כוס לקפה|והקפה"
      })
  void aTitleIsFoundHoweverItWasTyped(String title, String typed) {
    put("x", title, null, true);
    put("y", "Other", null, true);

    assertThat(index.find(new Search(typed), null, "", 10))
        .extracting(Stored::id)
        .containsExactly("x");
  }

  @ParameterizedTest
  @CsvSource({
    "Olive oil, olive soap",
    "طعام حيوانات, ألوان",
    "Vitamin C, C#",
    "Bolt 15, 1.5",
    "חולצה, כחול",
    "שמים, לשמי",
    "בן, לבן",
    "מנורה, שמן"
  })
  void everyWordIsNeededAndLettersThatOnlyLookLikeAPrefixFindNothingElse(
      String title, String typed) {
    put("x", title, null, true);

    assertThat(index.find(new Search(typed), null, "", 10)).isEmpty();
  }

  @Test
  void everyPageIsWhatAScanOfTheCatalogueWouldGive() {
    Random random = new Random(12);
    for (int round = 0; round < 3_000; round++) {
      String id = "p" + random.nextInt(400);
      if (random.nextInt(6) == 0) {
        index.apply(List.of(new Change<>(id, all.remove(id), null)));
      } else {
        put(
            id,
            word(random, 1 + random.nextInt(12)),
            "c" + random.nextInt(4),
            random.nextInt(8) > 0);
      }
      Search search = new Search(word(random, random.nextInt(5)));
      String category = random.nextBoolean() ? null : "c" + random.nextInt(5);
      String after = random.nextBoolean() ? "" : "p" + random.nextInt(400);

      assertThat(index.find(search, category == null ? null : Set.of(category), after, 7))
          .isEqualTo(
              all.values().stream()
                  .filter(stored -> stored.value().isActive() && stored.id().compareTo(after) > 0)
                  .filter(
                      stored -> category == null || category.equals(stored.value().categoryId()))
                  .filter(stored -> search.finds(stored.value().searchable(stored.id())))
                  .limit(7)
                  .toList());
    }
  }

  private static String word(Random random, int length) {
    return random
        .ints(length, 0, 10)
        .mapToObj(i -> "abAשق1 הال".substring(i, i + 1))
        .collect(Collectors.joining());
  }

  private void put(String id, String title, String category, boolean active) {
    Product product =
        new Product(
            title,
            null,
            null,
            category,
            null,
            null,
            null,
            active,
            List.of(new Product.Variant(id, null, List.of(), null, null, null)),
            List.of(),
            null);
    Stored<Product> stored = new Stored<>(id, 1, Instant.EPOCH, Instant.EPOCH, product);
    index.apply(List.of(new Change<>(id, all.put(id, stored), stored)));
  }
}
