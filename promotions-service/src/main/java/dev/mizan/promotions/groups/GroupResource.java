package dev.mizan.promotions.groups;

import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.AdminRole;
import dev.mizan.data.admin.NamedResource;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.promotion.Group;
import dev.mizan.web.access.Roles;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/v1/admin/promotion-groups")
@Tag(name = "Groups")
@AdminRole(Roles.PROMOS_WRITE)
public class GroupResource extends NamedResource<PromotionGroup> {
  private final PromotionGroups groups;

  GroupResource(Admin admin, PromotionGroups groups) {
    super(admin, groups.definitions());
    this.groups = groups;
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<PromotionGroup> stored) {
    return Stream.of(stored.id(), stored.value().name());
  }

  @Override
  protected List<Warning> warnings(Shown<PromotionGroup, Shown.NoExtras> written) {
    return groups.missingFrom(written.stored().value()).stream()
        .map(
            missing ->
                Warning.stopped(
                    "notWith", "Each of its members", "the group " + missing + " exists"))
        .toList();
  }

  @Override
  protected List<Warning> warningsOnLeaving(PromotionGroup before, @Nullable PromotionGroup after) {
    if (after != null) {
      return List.of();
    }
    Warning own =
        Warning.stopped("id", "Any promotion of this group", "it is taken out of the group");
    return Stream.concat(
            Stream.of(own),
            groups.shuttingOut().stream()
                .filter(other -> !definitions.snapshot().keySet().containsAll(other.notWith()))
                .map(
                    other ->
                        Warning.stopped(
                            "id",
                            "Any promotion of the group " + other.id(),
                            "its notWith names only groups that exist")))
        .toList();
  }

  /** A quote prices every combination of them. */
  @Override
  protected void checkAmongOthers(String id, PromotionGroup group) {
    if (group.notWith().contains(id)) {
      throw new InvalidInput(
          "notWith",
          ProblemCode.NAMES_ITSELF.of("must not name the group itself; give it a max of 1"));
    }
    admin.registry().catchUp();
    Map<String, Group> taking = new HashMap<>();
    groups.shuttingOut().forEach(other -> taking.put(other.id(), other));
    taking.put(id, new Group(id, null, group.notWith()));
    List.copyOf(taking.values()).stream()
        .flatMap(each -> each.notWith().stream())
        .forEach(named -> taking.putIfAbsent(named, new Group(named, null, List.of())));
    if (!group.notWith().isEmpty() && taking.size() > PromotionGroup.MOST_IN_NOT_WITH) {
      throw tooMany(taking.size(), "in all", PromotionGroup.MOST_IN_NOT_WITH);
    }
    for (List<Group> linked : Group.linked(List.copyOf(taking.values()))) {
      if (linked.size() > Group.MOST_LINKED && linked.contains(taking.get(id))) {
        throw tooMany(linked.size(), "with one another", Group.MOST_LINKED);
      }
    }
  }

  private static InvalidInput tooMany(int groups, String how, int most) {
    return new InvalidInput(
        "notWith",
        ProblemCode.TOO_MANY_GROUPS.of(
            "would make "
                + groups
                + " groups take part in notWith "
                + how
                + ", and at most "
                + most
                + " may",
            most));
  }
}
