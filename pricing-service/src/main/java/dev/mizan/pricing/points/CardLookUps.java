package dev.mizan.pricing.points;

import dev.mizan.contracts.cards.CardQuery;
import dev.mizan.pricing.throttle.Guesser;
import dev.mizan.pricing.throttle.Throttle;
import dev.mizan.web.client.ServiceClients;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Asks the loyalty service about gift cards. An unknown code counts as a guess. */
@Singleton
public record CardLookUps(ServiceClients services, Throttle throttle) {
  public Uni<CardQuery.Answer> ask(CardQuery query, List<Guesser> guessers) {
    return throttle.guardCards(
        guessers,
        query.codeHashes(),
        () -> services.loyalty().post(CardQuery.PATH, query, CardQuery.Answer.class));
  }
}
