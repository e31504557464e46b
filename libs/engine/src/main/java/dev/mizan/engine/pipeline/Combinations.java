package dev.mizan.engine.pipeline;

import dev.mizan.engine.promotion.Group;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The largest sets of groups in which none shuts another out. */
final class Combinations {
  private final List<Group> groups;

  /** Those that shut one of the others out: twelve at most. */
  private final List<Group> rivals;

  private final List<List<Group>> found = new ArrayList<>();

  private Combinations(List<Group> groups, Predicate<Group> isRival) {
    this.groups = groups;
    rivals = groups.stream().filter(isRival).toList();
    extend(0, List.of());
  }

  /**
   * Those with the earlier groups come first. Each set of linked groups multiplies them, so past
   * twelve rivals in one cart a set is settled by what its groups save by themselves.
   */
  static List<List<Group>> of(List<Group> groups, ToLongFunction<Group> saving) {
    Set<Group> open = new HashSet<>();
    Set<Group> beaten = new HashSet<>();
    for (List<Group> linked : Group.linked(groups)) {
      if (open.size() + linked.size() <= Group.MOST_LINKED) {
        open.addAll(linked);
      } else {
        long[] savings = linked.stream().mapToLong(saving).toArray();
        List<Group> best =
            Collections.max(
                new Combinations(linked, group -> true).found,
                Comparator.comparingLong(
                    choice ->
                        choice.stream().mapToLong(group -> savings[linked.indexOf(group)]).sum()));
        linked.stream().filter(group -> !best.contains(group)).forEach(beaten::add);
      }
    }
    return new Combinations(
            groups.stream().filter(group -> !beaten.contains(group)).toList(), open::contains)
        .found;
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
