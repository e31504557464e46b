package dev.mizan.promotions.groups;

import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Index;
import dev.mizan.data.definition.Kind;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.promotion.Group;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

@Singleton
@Startup
public final class PromotionGroups {
  private final Definitions<PromotionGroup> definitions;
  private final Index<PromotionGroup, Boolean, Group> byShuttingOut;

  PromotionGroups(Registry registry) {
    definitions = registry.open(new Kind<>("promotion group", PromotionGroup.class));
    byShuttingOut =
        definitions.index(
            group -> group.notWith().isEmpty() ? List.of() : List.of(true),
            PromotionGroups::terms,
            Group::id);
  }

  Definitions<PromotionGroup> definitions() {
    return definitions;
  }

  /** Those that name others in {@code notWith}. */
  List<Group> shuttingOut() {
    return byShuttingOut.snapshot().all(true);
  }

  /** These, with all that could shut them out. */
  public List<Group> bearingOn(Set<String> ids) {
    if (ids.isEmpty()) {
      return List.of();
    }
    Map<String, Stored<PromotionGroup>> stored = definitions.snapshot();
    return Stream.concat(ids.stream(), shuttingOut().stream().map(Group::id))
        .distinct()
        .map(
            id -> {
              Stored<PromotionGroup> group = stored.get(id);
              return group == null || !missingFrom(group.value()).isEmpty()
                  ? Group.broken(id)
                  : terms(group);
            })
        .toList();
  }

  /** The ids in its {@code notWith} that no group has. A misspelt one would shut nothing out. */
  List<String> missingFrom(PromotionGroup group) {
    return group.notWith().stream().filter(id -> !definitions.snapshot().containsKey(id)).toList();
  }

  private static Group terms(Stored<PromotionGroup> stored) {
    return new Group(stored.id(), stored.value().max(), stored.value().notWith());
  }
}
