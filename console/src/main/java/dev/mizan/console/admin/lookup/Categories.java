package dev.mizan.console.admin.lookup;

import dev.mizan.console.admin.sheet.Option;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Listing;
import dev.mizan.console.language.Words;
import dev.mizan.console.visit.Visit;
import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tree of categories, read once for a request. */
@RequestScoped
public class Categories {
  record Category(
      String id, String name, String nameHe, String nameAr, @Nullable String parentId) {}

  private final Api api;
  private final Visit visit;
  private @Nullable Answer<Map<String, Category>> byId;

  Categories(Api api, Visit visit) {
    this.api = api;
    this.visit = visit;
  }

  /** Its ancestors from the top down, and then itself. */
  public List<String> lineage(String id) {
    List<String> ids = new ArrayList<>();
    for (String next = id; next != null && !ids.contains(next); ) {
      ids.add(0, next);
      Category known = all().get(next);
      next = known == null ? null : known.parentId();
    }
    return ids;
  }

  String name(String id) {
    return name(id, visit.words());
  }

  String name(String id, Words words) {
    Category known = all().get(id);
    return known == null ? id : words.pick(known.name(), known.nameHe(), known.nameAr());
  }

  /** Each under its whole path, so that children follow their parents. */
  Stream<Option> tree() {
    return read().orThrow().keySet().stream()
        .map(
            id ->
                new Option(
                    id, lineage(id).stream().map(this::name).collect(Collectors.joining(" › "))))
        .sorted(Comparator.comparing(Option::label));
  }

  private Map<String, Category> all() {
    return read().optional().orElse(Map.of());
  }

  private Answer<Map<String, Category>> read() {
    if (byId == null) {
      byId =
          Listing.all(() -> api.get("/categories"), Category.class)
              .map(
                  found ->
                      found.items().stream()
                          .collect(Collectors.toMap(Category::id, category -> category)));
    }
    return byId;
  }
}
