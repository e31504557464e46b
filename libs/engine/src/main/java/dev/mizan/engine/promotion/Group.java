package dev.mizan.engine.promotion;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says which promotions combine.
 *
 * @param max of its members in one cart
 * @param notWith other groups, which it shuts out as they do it
 */
public record Group(String id, @Nullable Integer max, List<String> notWith) {
  /** How many groups {@code notWith} may link, since a quote weighs each combination of them. */
  public static final int MOST_LINKED = 12;

  /** Stands for one that does not exist, or that names such a one in {@code notWith}. */
  public static Group broken(String id) {
    return new Group(id, 0, List.of());
  }

  /** The sets of two or more that {@code notWith} links, directly or through others. */
  public static List<List<Group>> linked(List<Group> groups) {
    List<List<Group>> sets = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Group first : groups) {
      if (first.notWith.isEmpty() || !seen.add(first.id)) {
        continue;
      }
      List<Group> set = new ArrayList<>(List.of(first));
      for (int i = 0; i < set.size(); i++) {
        for (Group other : groups) {
          if (set.get(i).shutsOut(other) && seen.add(other.id)) {
            set.add(other);
          }
        }
      }
      if (set.size() > 1) {
        sets.add(groups.stream().filter(set::contains).toList());
      }
    }
    return sets;
  }

  public boolean admitsNone() {
    return max != null && max == 0;
  }

  public boolean shutsOut(Group other) {
    return notWith.contains(other.id) || other.notWith.contains(id);
  }
}
