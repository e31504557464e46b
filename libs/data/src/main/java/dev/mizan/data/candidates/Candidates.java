package dev.mizan.data.candidates;

import dev.mizan.contracts.facts.FactsQuery;
import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Index;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.cart.Trigger;
import dev.mizan.engine.cart.Trigger.Dimension;
import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.form.PromotionForm;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.text.CouponCode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the promotions of one kind that bear on a cart, at a cost that follows those found. */
public final class Candidates<P extends PromotionForm<T>, T extends Terms> {
  private final Index<P, Trigger, T> index;
  private final Definitions<P> definitions;
  private final Shop shop;

  public Candidates(Definitions<P> definitions, Shop shop) {
    this.definitions = definitions;
    this.shop = shop;
    index = definitions.index(Triggers::of, this::compile, terms -> terms.header().id());
  }

  /**
   * @param bySegment some for certain segments touch the cart, whether or not they were found
   */
  public record Found<T>(List<T> terms, boolean bySegment) {}

  /** The live ones that the cart triggers, and all that its codes name, live or not. */
  public Found<T> find(FactsQuery query) {
    Index.Snapshot<Trigger, T> snapshot = index.snapshot();
    Map<String, T> found = new LinkedHashMap<>();
    Set<String> explainIds = query.explainIds();
    Consumer<Trigger> collect =
        trigger -> {
          for (T terms : snapshot.all(trigger)) {
            if (explainIds != null || isLive(terms.header().lifetime(), query.at())) {
              found.put(terms.header().id(), terms);
            }
          }
        };
    boolean bySegment = false;
    boolean anyHidden = snapshot.has(Triggers.ANY_HIDDEN);
    List<String> audiences =
        anyHidden
            ? Triggers.audiences(query).stream()
                .filter(audience -> snapshot.has(Triggers.anyFor(audience)))
                .toList()
            : List.of();
    for (Trigger trigger : snapshot.isEmpty() ? List.<Trigger>of() : triggersOf(query)) {
      collect.accept(trigger);
      if (explainIds != null) {
        collect.accept(trigger.forAudience(Triggers.HIDDEN));
      } else if (anyHidden) {
        audiences.forEach(audience -> collect.accept(trigger.forAudience(audience)));
        bySegment = bySegment || snapshot.has(trigger.forAudience(Triggers.SEGMENT));
      }
    }
    query
        .codes()
        .forEach(code -> withCode(code).forEach(terms -> found.put(terms.header().id(), terms)));
    if (explainIds != null) {
      withIds(explainIds).forEach(terms -> found.put(terms.header().id(), terms));
    }
    found.values().removeIf(terms -> !query.understands(terms));
    return new Found<>(List.copyOf(found.values()), bySegment);
  }

  private static List<Trigger> triggersOf(FactsQuery query) {
    List<Trigger> triggers = new ArrayList<>(List.of(Trigger.ANY_CART));
    query.variantIds().forEach(id -> triggers.add(Trigger.of(Dimension.VARIANT, id)));
    query.productIds().forEach(id -> triggers.add(Trigger.of(Dimension.PRODUCT, id)));
    query.categoryIds().forEach(id -> triggers.add(Trigger.of(Dimension.CATEGORY, id)));
    query.brandIds().forEach(id -> triggers.add(Trigger.of(Dimension.BRAND, id)));
    return triggers;
  }

  public List<T> withCode(CouponCode code) {
    return index.snapshot().all(Trigger.of(Dimension.CODE, code.value()));
  }

  public boolean anyLiveWith(CouponCode code, Instant at) {
    return withCode(code).stream().anyMatch(terms -> isLive(terms.header().lifetime(), at));
  }

  /** Passes over ids that are not of this kind. */
  public List<T> withIds(Collection<String> ids) {
    Map<String, Stored<P>> byId = definitions.snapshot();
    return ids.stream().map(byId::get).filter(Objects::nonNull).map(this::compile).toList();
  }

  /** False where there is no such promotion. */
  public boolean isLive(@Nullable String id, Instant at) {
    Stored<P> stored = id == null ? null : definitions.snapshot().get(id);
    return stored != null && isLive(stored.value().lifetime(), at);
  }

  private boolean isLive(Lifetime lifetime, Instant at) {
    return lifetime.isLive(at, shop.zone());
  }

  private T compile(Stored<P> stored) {
    return stored.value().terms(stored.id(), stored.createdAt(), shop);
  }
}
