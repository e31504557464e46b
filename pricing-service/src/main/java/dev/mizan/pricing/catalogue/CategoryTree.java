package dev.mizan.pricing.catalogue;

import dev.mizan.data.definition.Index;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.problem.Problem;
import dev.mizan.engine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A snapshot of how the categories nest. Every walk stops at a repeat. */
public final class CategoryTree {
  /** A line carries all its categories' ancestors, through every quote and into its order. */
  public static final int MAX_DEPTH = 20;

  private final Map<String, Stored<Category>> stored;
  private final Index.Snapshot<String, String> byParent;

  CategoryTree(Map<String, Stored<Category>> stored, Index.Snapshot<String, String> byParent) {
    this.stored = stored;
    this.byParent = byParent;
  }

  public List<String> childrenOf(String id) {
    return List.copyOf(byParent.all(id));
  }

  public Set<String> withDescendants(String id) {
    Set<String> all = new HashSet<>();
    levelsFrom(id).forEach(all::addAll);
    return all;
  }

  /** The nearest first. */
  Set<String> ancestorsOf(String id) {
    return upFrom(parentOf(id, Map.of()), Map.of());
  }

  /**
   * Why a category cannot be given this parent, or null if it can. One that is too deep already may
   * stay as deep, or move up.
   *
   * @param added the categories that are stored together with it
   */
  public @Nullable Problem faultOfPlacing(
      String id, @Nullable String parentId, Map<String, Category> added) {
    Set<String> above = upFrom(parentId, added);
    if (above.contains(id)) {
      return ProblemCode.OWN_ANCESTOR.of("would make the category its own ancestor");
    }
    return above.size() > ancestorsOf(id).size() && above.size() + levelsFrom(id).size() > MAX_DEPTH
        ? ProblemCode.TOO_DEEP.of(
            "would nest categories more than " + MAX_DEPTH + " deep", MAX_DEPTH)
        : null;
  }

  private Set<String> upFrom(@Nullable String first, Map<String, Category> added) {
    Set<String> path = new LinkedHashSet<>();
    String next = first;
    while (next != null && path.add(next)) {
      next = parentOf(next, added);
    }
    return path;
  }

  private @Nullable String parentOf(String id, Map<String, Category> added) {
    Stored<Category> present = stored.get(id);
    Category category = present == null ? added.get(id) : present.value();
    return category == null ? null : category.parentId();
  }

  /** The category itself, then its children, then theirs. */
  private List<List<String>> levelsFrom(String id) {
    List<List<String>> levels = new ArrayList<>();
    Set<String> seen = new HashSet<>(List.of(id));
    List<String> level = List.of(id);
    while (!level.isEmpty()) {
      levels.add(level);
      level = level.stream().flatMap(each -> childrenOf(each).stream()).filter(seen::add).toList();
    }
    return levels;
  }
}
