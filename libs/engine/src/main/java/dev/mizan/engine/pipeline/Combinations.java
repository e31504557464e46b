package dev.mizan.engine.pipeline;

import dev.mizan.engine.promotion.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The largest sets of groups in which none shuts another out. */
final class Combinations {
  private final List<Group> groups;

  /** Those that shut one of the others out, of which a shop has twelve at most. */
  private final List<Group> rivals;

  private final List<List<Group>> found = new ArrayList<>();

  private Combinations(List<Group> groups) {
    this.groups = groups;
    List<Group> shutting = groups.stream().filter(group -> !group.notWith().isEmpty()).toList();
    rivals =
        groups.stream()
            .filter(
                group ->
                    (group.notWith().isEmpty() ? shutting : groups)
                        .stream().anyMatch(group::shutsOut))
            .toList();
  }

  /** Those with the earlier groups come first. */
  static List<List<Group>> of(List<Group> groups) {
    Combinations all = new Combinations(groups);
    all.extend(0, List.of());
    return all.found;
  }

  private void extend(int next, List<Group> chosen) {
    if (next == rivals.size()) {
      if (rivals.stream()
          .allMatch(group -> chosen.contains(group) || chosen.stream().anyMatch(group::shutsOut))) {
        found.add(
            groups.stream()
                .filter(group -> chosen.contains(group) || !rivals.contains(group))
                .toList());
      }
      return;
    }
    Group group = rivals.get(next);
    if (chosen.stream().noneMatch(group::shutsOut)) {
      extend(next + 1, Stream.concat(chosen.stream(), Stream.of(group)).toList());
    }
    extend(next + 1, chosen);
  }
}
