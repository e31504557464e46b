package dev.mizan.loyalty.checkout;

import dev.mizan.contracts.facts.PointsQuery;
import dev.mizan.web.client.Rehearsal;
import jakarta.inject.Singleton;
import java.util.Optional;

@Singleton
final class PointsRehearsal implements Rehearsal {

  @Override
  public Optional<Request> request() {
    return Optional.of(new Request(PointsQuery.PATH, new PointsQuery("warm-up", null)));
  }
}
