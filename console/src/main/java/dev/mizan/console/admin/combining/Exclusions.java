package dev.mizan.console.admin.combining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.editor.Store;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Listing;
import jakarta.inject.Singleton;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * "Does not combine with", on top of the API's groups. A promotion that has no group is given one
 * of its own when it first needs it.
 */
@Singleton
record Exclusions(Api api, Store store) {
  private static final Kind GROUPS = PromotionKinds.GROUPS;

  public record Group(
      String id, long version, @Nullable String name, @Nullable Integer max, List<String> notWith) {
    public String title() {
      return name == null ? id : name;
    }

    public String link() {
      return GROUPS.link("edit", id);
    }
  }

  /**
   * @param shared the promotion's group, where it was not made for it alone
   */
  public record Standing(@Nullable Group shared, List<Group> shutOut) {}

  Standing of(Shown promotion) {
    String own = groupOf(promotion);
    List<Group> all = Listing.all(() -> api.get(GROUPS.path()), Group.class).orThrow().items();
    Optional<Group> stored = all.stream().filter(group -> group.id().equals(own)).findAny();
    return new Standing(
        stored.filter(group -> !group.id().equals(ownGroupOf(promotion))).orElse(null),
        all.stream()
            .filter(
                other ->
                    other.notWith().contains(own)
                        || stored.filter(group -> group.notWith().contains(other.id())).isPresent())
            .toList());
  }

  /**
   * @param other a promotion, or a group
   */
  void add(Shown promotion, Shown other) {
    String otherGroup = other.kind().equals(GROUPS) ? other.item().id() : join(other);
    change(join(promotion), ids -> ids.add(otherGroup));
  }

  void remove(Shown promotion, String otherGroup) {
    change(groupOf(promotion), ids -> ids.remove(otherGroup));
    change(otherGroup, ids -> ids.remove(groupOf(promotion)));
  }

  static String groupOf(Shown shown) {
    return shown.kind().equals(GROUPS)
        ? shown.item().id()
        : shown.document().path("group").asText(ownGroupOf(shown));
  }

  private static String ownGroupOf(Shown promotion) {
    return "only-" + promotion.item().id();
  }

  /** Returns its group. That is stored first, since a promotion without its group stops. */
  private String join(Shown promotion) {
    String group = groupOf(promotion);
    if (read(group).isEmpty()) {
      store
          .create(
              GROUPS,
              Documents.empty()
                  .put("id", group)
                  .put("name", group.equals(ownGroupOf(promotion)) ? promotion.title() : group))
          .orThrow();
    }
    if (!promotion.document().hasNonNull("group")) {
      api.patch(promotion.kind().itemPath(), promotion.item().id())
          .ifMatch(promotion.item().version())
          .body(Map.of("group", group))
          .as(JsonNode.class)
          .orThrow();
    }
    return group;
  }

  private void change(String id, Predicate<Set<String>> changes) {
    read(id)
        .ifPresent(
            group -> {
              Set<String> ids = new LinkedHashSet<>(group.notWith());
              if (changes.test(ids)) {
                api.patch(GROUPS.itemPath(), id)
                    .ifMatch(group.version())
                    .body(Map.of("notWith", ids))
                    .as(JsonNode.class)
                    .orThrow();
              }
            });
  }

  private Optional<Group> read(String id) {
    Answer<Group> answer = api.get(GROUPS.itemPath(), id).as(Group.class);
    return answer.refusal().filter(failure -> failure.is("NOT_FOUND")).isPresent()
        ? Optional.empty()
        : Optional.of(answer.orThrow());
  }
}
