package dev.mizan.promotions.groups;

import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.AdminRole;
import dev.mizan.data.admin.NamedResource;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.promotion.Group;
import dev.mizan.web.access.Roles;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.util.List;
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
      throw new InvalidInput("notWith", "must not name the group itself; give it a max of 1");
    }
    admin.registry().catchUp();
    long taking =
        Stream.concat(
                groups.shuttingOut().stream().filter(other -> !other.id().equals(id)),
                Stream.of(new Group(id, null, group.notWith())))
            .flatMap(each -> Stream.concat(Stream.of(each.id()), each.notWith().stream()))
            .distinct()
            .count();
    if (!group.notWith().isEmpty() && taking > PromotionGroup.MOST_IN_NOT_WITH) {
      throw new InvalidInput(
          "notWith",
          "would make "
              + taking
              + " groups take part in notWith, and at most "
              + PromotionGroup.MOST_IN_NOT_WITH
              + " may");
    }
  }
}
