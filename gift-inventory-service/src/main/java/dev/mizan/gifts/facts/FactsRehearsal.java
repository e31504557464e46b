package dev.mizan.gifts.facts;

import dev.mizan.contracts.facts.FactsQuery;
import dev.mizan.web.client.Rehearsal;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;

@Singleton
record FactsRehearsal(Clock clock) implements Rehearsal {

  @Override
  public Optional<Request> request() {
    return Optional.of(new Request(FactsQuery.PATH, FactsQuery.ofCode(null, clock.instant())));
  }
}
