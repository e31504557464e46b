package dev.mizan.loyalty.ledger;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * A credit that a refund may take back.
 *
 * @param points what the customer is still entitled to
 * @param expired what has expired of its lot, and has not yet been set against a take-back
 * @param expiries where its lot is: in more than one piece once a refund has prolonged a part
 */
public record Grant(long points, long expired, List<Instant> expiries) {
  static final Grant VOID = new Grant(0, 0, List.of());

  Grant withPiece(Instant expiry) {
    return new Grant(
        points,
        expired,
        Stream.concat(expiries.stream(), Stream.of(expiry)).distinct().sorted().toList());
  }

  Grant afterExpiry(Instant expiry, long lost) {
    return new Grant(
        points, expired + lost, expiries.stream().filter(at -> !at.equals(expiry)).toList());
  }
}
