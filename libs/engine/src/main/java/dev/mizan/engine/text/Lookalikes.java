package dev.mizan.engine.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Tells a misspelt id from one that is merely new, for where unknown ids are allowed, such as the
 * categories that only a shop's own server knows.
 */
public final class Lookalikes {
  /** Shorter words differ by one letter too often. */
  private static final int SHORTEST = 4;

  private Lookalikes() {}

  /**
   * For each unknown id, a known one that differs from it in letter case, or by one letter that is
   * added, dropped, changed or moved. Ids with digits are often numbered siblings, so only their
   * case counts.
   */
  public static Map<String, String> of(Collection<String> unknown, Collection<String> known) {
    Map<String, List<String>> byKey = new HashMap<>();
    for (String id : unknown) {
      keysOf(id).forEach(key -> byKey.computeIfAbsent(key, first -> new ArrayList<>()).add(id));
    }
    Map<String, String> found = new HashMap<>();
    for (String candidate : byKey.isEmpty() ? List.<String>of() : known) {
      for (String key : keysOf(candidate)) {
        List<String> alike = byKey.remove(key);
        if (alike != null) {
          alike.forEach(id -> found.putIfAbsent(id, candidate));
        }
      }
    }
    return found;
  }

  /** Two ids that are one slip apart are equal once a letter is dropped from one, or from each. */
  private static List<String> keysOf(String id) {
    String folded = id.toLowerCase(Locale.ROOT);
    List<String> keys = new ArrayList<>(List.of(folded));
    if (folded.length() < SHORTEST || folded.chars().anyMatch(Character::isDigit)) {
      return keys;
    }
    for (int at = 0; at < folded.length(); at++) {
      keys.add(folded.substring(0, at) + folded.substring(at + 1));
    }
    return keys;
  }
}
