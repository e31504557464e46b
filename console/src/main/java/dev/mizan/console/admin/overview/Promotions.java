package dev.mizan.console.admin.overview;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.editor.Store;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.kind.LoyaltyKinds;
import dev.mizan.console.admin.parts.Parts;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Listing;
import dev.mizan.console.visit.Visit;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The promotions of every kind together, newest first. */
@Singleton
public record Promotions(Api api, Store store, Parts parts, Visit visit) {
  /**
   * @param parts those that a whole stands for among {@code all}
   * @param complete false where a service did not answer, or holds more than is read
   */
  public record Found(List<Shown> all, List<Shown> parts, boolean complete) {
    public Stream<Shown> withParts() {
      return Stream.concat(all.stream(), parts.stream());
    }
  }

  /** Stamp cards are among them for whoever may see those. */
  public List<Kind> kinds() {
    return Stream.concat(Kinds.PROMOTIONS.stream(), Stream.of(LoyaltyKinds.CHALLENGES))
        .filter(kind -> visit.hasRole(kind.role()))
        .toList();
  }

  public Found switchedOn() {
    return find(kinds(), null, true);
  }

  public Found find(List<Kind> kinds, @Nullable String text, @Nullable Boolean switchedOn) {
    List<Shown> all = new ArrayList<>();
    boolean complete = true;
    for (Kind kind : kinds) {
      Optional<Listing<JsonNode>> found =
          Listing.all(
                  () -> api.get(kind.path()).query("q", text).query("isActive", switchedOn),
                  JsonNode.class)
              .optional();
      found.ifPresent(list -> store.statuses().expect(list.items()));
      found.ifPresent(
          list ->
              list.items().forEach(document -> all.add(store.shown(kind, document, List.of()))));
      complete &= found.filter(list -> list.next() == null).isPresent();
    }
    Function<Shown, Shown> wholeOf = parts.wholesIn(all);
    return new Found(
        all.stream()
            .map(wholeOf)
            .distinct()
            .filter(shown -> switchedOn == null || switchedOn == shown.item().isActive())
            .sorted(
                Comparator.<Shown, Instant>comparing(shown -> shown.item().createdAt()).reversed())
            .toList(),
        all.stream().filter(shown -> !wholeOf.apply(shown).equals(shown)).toList(),
        complete);
  }
}
