package dev.mizan.data.admin;

import dev.mizan.contracts.facts.CatalogueCheck;
import dev.mizan.contracts.facts.FactsQuery;
import dev.mizan.contracts.facts.TierNames;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.facts.GiftFacts;
import dev.mizan.engine.facts.PromotionFacts;
import dev.mizan.engine.form.Reference;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.client.ServiceClients;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks of a write that need another service. A warning comes after the write, and never fails it.
 */
@Singleton
public record WriteWarnings(ServiceClients services) {

  /** Of ids that the catalogue lacks, and of a gift that is named by its SKU and has no stock. */
  public List<Warning> onReferences(List<Reference> all) {
    List<Reference> named =
        all.stream()
            .filter(
                reference -> !reference.ids().isEmpty() && reference.type() != Reference.Type.TIER)
            .toList();
    if (named.isEmpty()) {
      return List.of();
    }
    return orNotChecked(
        named.get(0).field(),
        check(named),
        answer -> {
          List<Warning> warnings = new ArrayList<>(answer.warnings());
          named.stream()
              .filter(reference -> reference.type() == Reference.Type.SKU)
              .forEach(
                  sku ->
                      answer.skus().forEach(gift -> warnings.addAll(onStock(sku.field(), gift))));
          return warnings;
        });
  }

  /** For a check before the write, so it fails with a 503 where loyalty does not answer. */
  public TierCheck tiers() {
    return new TierCheck(() -> tierNames().await().indefinitely().tierNames());
  }

  /** Of tiers that the loyalty settings lack. */
  public List<Warning> onTiers(TierCheck.Named named) {
    return named.tiers().isEmpty()
        ? List.of()
        : orNotChecked(
            named.tiers().get(0).field(),
            tierNames(),
            answer -> new TierCheck(answer::tierNames).warnings(named));
  }

  private Uni<TierNames> tierNames() {
    return services.loyalty().get(TierNames.PATH, TierNames.class);
  }

  /** For a check before the write, so it fails with a 503 where pricing does not answer. */
  public List<CatalogueCheck.Unknown> unknown(List<Reference> references) {
    if (references.stream().allMatch(reference -> reference.ids().isEmpty())) {
      return List.of();
    }
    return check(references).await().indefinitely().unknown();
  }

  private Uni<CatalogueCheck.Answer> check(List<Reference> references) {
    return services
        .pricing()
        .post(CatalogueCheck.PATH, new CatalogueCheck(references), CatalogueCheck.Answer.class);
  }

  public List<Warning> onStock(String field, GiftKey gift) {
    return orNotChecked(
        field,
        services
            .giftInventory()
            .post(
                GiftFacts.StockQuery.PATH,
                new GiftFacts.StockQuery(Set.of(gift), null),
                GiftFacts.class),
        facts ->
            facts.stock().stream().anyMatch(stock -> stock.available() > 0)
                ? List.of()
                : List.of(Warning.noStock(field)));
  }

  /** Names the promotions that stop because a coupon has given their code up. */
  public List<Warning> onFreedCode(String field, CouponCode code, Instant now) {
    return orNotChecked(
        field,
        new UnlockedPromotions(services).behind(code, now),
        found ->
            found.stream()
                .map(
                    header ->
                        Warning.stopped(
                                field,
                                "The promotion " + header.label(),
                                "a coupon has the code " + code + " again")
                            .naming(header.name()))
                .toList());
  }

  /** Of a promotion whose group is broken. */
  public List<Warning> onGroup(@Nullable String group, Instant now) {
    if (group == null) {
      return List.of();
    }
    return orNotChecked(
        "group",
        services
            .promotions()
            .post(FactsQuery.PATH, FactsQuery.ofGroup(group, now), PromotionFacts.class),
        facts ->
            facts.brokenGroups().contains(group)
                ? List.of(
                    Warning.stopped(
                        "group", "It", "the group " + group + " and all in its notWith exist"))
                : List.of());
  }

  private static <A> List<Warning> orNotChecked(
      String field, Uni<A> call, Function<A, List<Warning>> advise) {
    try {
      return advise.apply(call.await().indefinitely());
    } catch (ApiError down) {
      return List.of(
          new Warning(
              Warning.Code.NOT_CHECKED,
              field,
              "It is saved, but was not checked. " + down.getMessage()));
    }
  }
}
