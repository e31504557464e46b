package dev.mizan.loyalty.paging;

import java.time.Instant;
import java.util.Comparator;

/** An amount that falls due at some moment. The moment and the id together identify it. */
public record Dated(Instant at, String id, long amount) {
  public static final Comparator<Dated> SOONEST_FIRST =
      Comparator.comparing(Dated::at).thenComparing(Dated::id);

  public Dated of(long otherAmount) {
    return new Dated(at, id, otherAmount);
  }
}
