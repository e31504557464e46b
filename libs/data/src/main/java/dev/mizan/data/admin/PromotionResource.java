package dev.mizan.data.admin;

import dev.mizan.contracts.facts.Dependant;
import dev.mizan.contracts.facts.ExclusionQuery;
import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.Exclusion;
import dev.mizan.engine.form.PromotionForm;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.text.Caseless;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Listing;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The usual routes of a kind of promotion. */
@AdminRole(Roles.PROMOS_WRITE)
public abstract class PromotionResource<P extends PromotionForm<?>, X extends Record>
    extends AdminResource<P, X> {

  protected final WriteWarnings writeWarnings;

  protected PromotionResource(
      Admin admin, WriteWarnings writeWarnings, Definitions<P> definitions, Class<X> extrasType) {
    super(admin, definitions, extrasType);
    this.writeWarnings = writeWarnings;
  }

  /** The warnings that only this kind can have. */
  protected List<Warning> ownWarnings(Shown<P, X> written) {
    return List.of();
  }

  @Override
  protected final List<Warning> warnings(Shown<P, X> written) {
    P promotion = written.stored().value();
    return Stream.of(
            promotion.warnings(),
            writeWarnings.onReferences(promotion.references()),
            writeWarnings.onTiers(TierCheck.Named.of(promotion)),
            writeWarnings.onGroup(promotion.clauses().group(), written.stored().updatedAt()),
            ownWarnings(written))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  protected void checkAmongOthers(String id, P promotion) {
    Stored<P> before = definitions.snapshot().get(id);
    new MisspeltExclusions(
            fact -> before == null ? List.of() : Exclusion.of(before.value(), fact),
            fact -> Exclusion.of(promotion, fact))
        .refuse(writeWarnings);
    writeWarnings
        .tiers()
        .refuse(
            before == null ? TierCheck.Named.NONE : TierCheck.Named.of(before.value()),
            TierCheck.Named.of(promotion));
  }

  /** One that is switched off counts, since it can be switched on as it stands. */
  Stream<Dependant> excluding(ExclusionQuery query, Instant now) {
    admin.registry().catchUp();
    UnaryOperator<String> compared =
        query.fact().equals(Exclusion.TIER) ? Caseless::fold : UnaryOperator.identity();
    Set<String> values = query.values().stream().map(compared).collect(Collectors.toSet());
    return definitions.snapshot().values().stream()
        .filter(stored -> !stored.value().lifetime().hasEnded(now))
        .filter(
            stored ->
                Exclusion.of(stored.value(), query.fact()).stream()
                    .anyMatch(exclusion -> values.contains(compared.apply(exclusion.value()))))
        .map(
            stored ->
                new Dependant(
                    definitions.kind().name(),
                    stored.id(),
                    searchable(stored).filter(Objects::nonNull).findFirst().orElse(null)));
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<P> stored) {
    return Stream.of(stored.value().name(), Objects.toString(stored.value().unlockedBy(), null));
  }

  @Override
  protected boolean isActive(P promotion) {
    return promotion.lifetime().switchedOn();
  }

  /** Older admin pages do not page. */
  @Override
  protected int defaultLimit() {
    return Listing.MAX_LIMIT;
  }
}
