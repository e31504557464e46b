package dev.mizan.console.admin.combining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.editor.Store;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Listing;
import dev.mizan.console.api.Refused;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * "Does not combine with", on top of the API's groups. A promotion that has no group is given one
 * of its own when it first needs it, which bears its name and is deleted with it.
 */
@Singleton
public record Exclusions(Api api, Store store) {
  private static final Logger LOG = Logger.getLogger(Exclusions.class);
  private static final Kind GROUPS = PromotionKinds.GROUPS;
  private static final Pattern OWN = Pattern.compile("only-[0-9a-f]{24}");

  public record Group(
      String id, long version, @Nullable String name, @Nullable Integer max, List<String> notWith) {
    public String title() {
      return name == null ? id : name;
    }

    public String link() {
      return GROUPS.link("edit", id);
    }

    /** Whether it was made here, and does no more than keep one promotion from others. */
    boolean isForOne() {
      return max == null && OWN.matcher(id).matches();
    }
  }

  /**
   * @param shared the promotion's group, where it was not made for it alone
   */
  public record Standing(@Nullable Group shared, List<Group> shutOut) {}

  Standing of(Shown promotion) {
    String own = groupOf(promotion);
    List<Group> all = groups();
    Optional<Group> stored = all.stream().filter(group -> group.id().equals(own)).findAny();
    return new Standing(
        stored
            .filter(group -> !group.isForOne() && !own.equals(ownGroupOf(promotion)))
            .orElse(null),
        rivalsOf(own, all));
  }

  /**
   * @param other a promotion, or a group
   * @return false where the two are in one group
   */
  boolean add(Shown promotion, Shown other) {
    sweep();
    separate(groupOf(promotion));
    separate(groupOf(other));
    Shown one = reread(promotion);
    Shown rival = reread(other);
    if (groupOf(one).equals(groupOf(rival))) {
      return false;
    }
    String otherGroup = rival.kind().equals(GROUPS) ? rival.item().id() : join(rival);
    change(join(one), ids -> ids.add(otherGroup));
    return true;
  }

  void remove(Shown promotion, String otherGroup) {
    separate(groupOf(promotion));
    separate(otherGroup);
    String own = groupOf(reread(promotion));
    change(own, ids -> ids.remove(otherGroup));
    change(otherGroup, ids -> ids.remove(own));
  }

  public static boolean hasItsOwnGroup(Shown promotion) {
    return OWN.matcher(promotion.document().path("group").asText()).matches();
  }

  /** Returns a new group for the copy, which shuts out all that the original's does. */
  public String copy(Shown original, Shown copy) {
    String own = ownGroupOf(copy);
    if (read(own).isEmpty()) {
      ObjectNode group = Documents.empty().put("id", own).put("name", copy.title());
      ArrayNode notWith = group.putArray("notWith");
      rivalsOf(groupOf(original), groups()).forEach(rival -> notWith.add(rival.id()));
      store.create(GROUPS, group).orThrow();
    }
    return own;
  }

  /** Only a label, so a failure is passed over. */
  public void rename(Shown before, Shown after) {
    if (groupOf(after).equals(ownGroupOf(after))
        && hasItsOwnGroup(after)
        && !before.title().equals(after.title())) {
      api.patch(GROUPS.itemPath(), ownGroupOf(after))
          .body(Map.of("name", after.title()))
          .as(JsonNode.class);
    }
  }

  /** For a promotion that has been deleted. What this fails to remove, the next sweep does. */
  public void forget(Shown deleted) {
    if (hasItsOwnGroup(deleted)) {
      try {
        sweep();
      } catch (Refused refused) {
        LOG.warnf("The group %s stays for now: %s", groupOf(deleted), refused.failure().code());
      }
    }
  }

  /** Deletes the groups whose promotions are gone. Others let go first, or they would stop. */
  private void sweep() {
    // Read before the promotions, each of which is older than its group.
    List<Group> all = groups();
    if (all.stream().noneMatch(Group::isForOne)) {
      return;
    }
    Set<String> needed = new HashSet<>();
    promotions().forEach(each -> Collections.addAll(needed, groupOf(each), ownGroupOf(each)));
    for (Group group : all) {
      if (group.isForOne() && !needed.contains(group.id())) {
        all.stream()
            .filter(other -> other.notWith().contains(group.id()))
            .forEach(other -> change(other.id(), ids -> ids.remove(group.id())));
        api.delete(GROUPS.itemPath(), group.id()).as(JsonNode.class).orThrow();
      }
    }
  }

  /** Gives each promotion that sits in another's group one of its own, with the same rivals. */
  private void separate(String id) {
    if (read(id).filter(Group::isForOne).isPresent()) {
      promotions().stream()
          .filter(member -> groupOf(member).equals(id) && !ownGroupOf(member).equals(id))
          .forEach(member -> move(member, copy(member, member)));
    }
  }

  private static List<Group> rivalsOf(String id, List<Group> all) {
    Set<String> named = new HashSet<>();
    all.stream().filter(group -> group.id().equals(id)).forEach(own -> named.addAll(own.notWith()));
    return all.stream()
        .filter(other -> other.notWith().contains(id) || named.contains(other.id()))
        .toList();
  }

  private List<Group> groups() {
    return Listing.all(() -> api.get(GROUPS.path()), Group.class).orThrow().items();
  }

  /** All of them, or an error: a group must not be taken for empty on a part of the list. */
  private List<Shown> promotions() {
    List<Shown> all = new ArrayList<>();
    for (Kind kind : Kinds.PROMOTIONS) {
      String cursor = null;
      do {
        Listing<JsonNode> page =
            api.get(kind.path()).query("cursor", cursor).listOf(JsonNode.class).orThrow();
        page.items().forEach(document -> all.add(store.shown(kind, document, List.of())));
        cursor = page.next();
      } while (cursor != null);
    }
    return all;
  }

  private Shown reread(Shown shown) {
    return store.shown(
        shown.kind(), store.read(shown.kind(), shown.item().id()).orThrow(), List.of());
  }

  private void move(Shown promotion, String group) {
    store
        .patch(
            promotion.kind(),
            promotion.item().id(),
            promotion.item().version(),
            Documents.empty().put("group", group))
        .orThrow();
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
      move(promotion, group);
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
