package dev.mizan.engine.promotion;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says which promotions combine.
 *
 * @param max of its members in one cart
 * @param notWith other groups, which it shuts out as they do it
 */
public record Group(String id, @Nullable Integer max, List<String> notWith) {
  /** Stands for one that does not exist, or that names such a one in {@code notWith}. */
  public static Group broken(String id) {
    return new Group(id, 0, List.of());
  }

  public boolean admitsNone() {
    return max != null && max == 0;
  }

  public boolean shutsOut(Group other) {
    return notWith.contains(other.id) || other.notWith.contains(id);
  }
}
