package dev.mizan.system.audit;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells a mismatch from what is merely in flight. Whatever agrees in one reading is cleared, and
 * whatever turns up after the first reading is newer than the audit.
 */
final class Suspects {
  private record Key(String kind, String subject) {
    Key(Mismatch mismatch) {
      this(mismatch.kind(), mismatch.subject());
    }
  }

  private record Seen(Mismatch mismatch, Instant unchangedSince) {}

  private Map<Key, Seen> left = new LinkedHashMap<>();
  private Instant latest;

  Suspects(List<Mismatch> first, Instant at) {
    first.forEach(mismatch -> left.put(new Key(mismatch), new Seen(mismatch, at)));
    latest = at;
  }

  void lookAgain(List<Mismatch> found, Instant at) {
    Map<Key, Seen> still = new LinkedHashMap<>();
    for (Mismatch mismatch : found) {
      Seen before = left.get(new Key(mismatch));
      if (before != null) {
        still.put(
            new Key(mismatch),
            before.mismatch().equals(mismatch) ? before : new Seen(mismatch, at));
      }
    }
    left = still;
    latest = at;
  }

  List<Mismatch> all() {
    return left.values().stream().map(Seen::mismatch).toList();
  }

  /** Those whose figures have stood still for so long that no traffic explains them. */
  List<Mismatch> unchangedFor(Duration span) {
    return left.values().stream()
        .filter(seen -> !seen.unchangedSince().plus(span).isAfter(latest))
        .map(Seen::mismatch)
        .toList();
  }
}
