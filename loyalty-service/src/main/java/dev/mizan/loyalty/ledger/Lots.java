package dev.mizan.loyalty.ledger;

import dev.mizan.loyalty.paging.Dated;
import dev.mizan.loyalty.paging.Timeline;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The points of one wallet by when they expire, and the notices of that. */
final class Lots {
  static final Duration NOTICE = Duration.ofDays(7);

  private final Timeline timeline;
  private final Map<Instant, ExpiryNotice> notices = new TreeMap<>();
  private @Nullable Instant unannounced;

  Lots(Timeline timeline, @Nullable Instant unannounced) {
    this.timeline = timeline;
    this.unannounced = unannounced;
  }

  Timeline timeline() {
    return timeline;
  }

  @Nullable Instant unannounced() {
    return unannounced;
  }

  List<ExpiryNotice> notices() {
    return List.copyOf(notices.values());
  }

  void fill(Dated portion, Instant now) {
    long before = timeline.amount(portion.at(), portion.id());
    timeline.put(portion.of(before + portion.amount()));
    if (portion.at().isAfter(now.plus(NOTICE))) {
      if (unannounced == null || portion.at().isBefore(unannounced)) {
        unannounced = portion.at();
      }
    } else if (before == 0 && portion.at().isAfter(now)) {
      // Its week has begun, and it was not here to be announced then.
      announce(portion, now);
    }
  }

  /** Takes up to so many points, the soonest to expire first, and returns where they came from. */
  List<Dated> takeSoonest(long points) {
    List<Dated> taken = new ArrayList<>();
    long left = points;
    for (Dated lot = timeline.first(); lot != null && left > 0; lot = timeline.first()) {
      long part = take(lot.at(), lot.id(), left);
      taken.add(lot.of(part));
      left -= part;
    }
    return taken;
  }

  /** Takes up to so many points from one lot, and returns how many it had to give. */
  long take(Instant expiry, String id, long most) {
    long held = timeline.amount(expiry, id);
    long part = Math.min(held, most);
    if (part > 0) {
      timeline.put(new Dated(expiry, id, held - part));
    }
    return part;
  }

  void announceNext(Instant now) {
    Instant expiry = unannounced;
    if (expiry != null) {
      timeline
          .from(expiry)
          .takeWhile(lot -> lot.at().equals(expiry))
          .forEach(lot -> announce(lot, now));
      unannounced = timeline.from(expiry.plusNanos(1)).findFirst().map(Dated::at).orElse(null);
    }
  }

  private void announce(Dated lot, Instant now) {
    notices.merge(
        lot.at(),
        new ExpiryNotice(lot.amount(), lot.at(), now),
        (a, b) -> new ExpiryNotice(a.points() + b.points(), a.expiresAt(), a.at()));
  }
}
