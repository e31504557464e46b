package dev.mizan.console.admin.state;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.api.Api;
import jakarta.enterprise.context.RequestScoped;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which of the goods that a page's promotions name are gone, asked for many at once. */
@RequestScoped
public class GoneGoods {
  private static final int MOST_A_CALL = 1_000;

  private final Api api;
  private final Set<Ware> expected = new LinkedHashSet<>();
  private final Map<Ware, Boolean> gone = new HashMap<>();
  private boolean unanswered;

  GoneGoods(Api api) {
    this.api = api;
  }

  /** The first of a list is nearly always there, which settles it. */
  void expect(JsonNode promotion) {
    Stream.concat(
            Ware.giftOf(promotion).stream(),
            Ware.neededBy(promotion).stream().map(wares -> wares.get(0)))
        .filter(ware -> !gone.containsKey(ware))
        .forEach(expected::add);
  }

  /** Whether any of them is left. Empty where the API could not tell. */
  Optional<Boolean> isAnyLeft(List<Ware> wares) {
    for (int i = 0; i < wares.size(); i++) {
      Ware ware = wares.get(i);
      if (!gone.containsKey(ware) && !unanswered) {
        fetch(i == 0 ? List.of(ware) : wares.subList(i, wares.size()));
      }
      Boolean isGone = gone.get(ware);
      if (isGone == null) {
        return Optional.empty();
      }
      if (!isGone) {
        return Optional.of(true);
      }
    }
    return Optional.of(false);
  }

  private void fetch(List<Ware> wanted) {
    List<Ware> batch =
        Stream.concat(wanted.stream(), expected.stream()).distinct().limit(MOST_A_CALL).toList();
    Optional<Set<Ware>> found =
        api.post("/admin/products/gone/lookup")
            .body(Map.of("goods", batch))
            .listOf(Ware.class)
            .map(answer -> Set.copyOf(answer.items()))
            .optional();
    unanswered = found.isEmpty();
    found.ifPresent(lost -> batch.forEach(ware -> gone.put(ware, lost.contains(ware))));
    batch.forEach(expected::remove);
  }
}
