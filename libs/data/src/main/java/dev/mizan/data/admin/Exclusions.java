package dev.mizan.data.admin;

import dev.mizan.contracts.facts.Dependant;
import dev.mizan.contracts.facts.ExclusionQuery;
import dev.mizan.web.client.ServiceClients;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the promotions, of every owner, that would give more if a value ceased to match. */
@Singleton
public record Exclusions(ServiceClients services) {
  /** Blocks, and fails with a 503 unless every owner answers. */
  public List<Dependant> of(String fact, Set<String> values) {
    if (values.isEmpty()) {
      return List.of();
    }
    ExclusionQuery query = new ExclusionQuery(fact, values);
    List<Uni<ExclusionQuery.Answer>> calls =
        Stream.of(services.promotions(), services.coupon(), services.giftInventory())
            .map(owner -> owner.post(ExclusionQuery.PATH, query, ExclusionQuery.Answer.class))
            .toList();
    return Uni.join().all(calls).andFailFast().await().indefinitely().stream()
        .flatMap(answer -> answer.dependants().stream())
        .toList();
  }
}
