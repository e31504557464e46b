package dev.mizan.console.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One page of a list, and the cursor of the next one if there is one. */
public record Listing<T>(List<T> items, @Nullable String next) {
  private static final int MOST_PAGES = 20;

  /**
   * Follows the cursor for up to 20 pages. The result has a {@code next} where it stopped short.
   */
  public static <T> Answer<Listing<T>> all(Supplier<Call> list, Class<T> type) {
    List<T> items = new ArrayList<>();
    String cursor = null;
    for (int pages = 0; pages == 0 || (cursor != null && pages < MOST_PAGES); pages++) {
      Answer<Listing<T>> answer =
          list.get().query("limit", 1_000).query("cursor", cursor).listOf(type);
      if (!(answer instanceof Answer.Ok<Listing<T>> page)) {
        return answer;
      }
      items.addAll(page.value().items());
      cursor = page.value().next();
    }
    return new Answer.Ok<>(new Listing<>(items, cursor));
  }
}
