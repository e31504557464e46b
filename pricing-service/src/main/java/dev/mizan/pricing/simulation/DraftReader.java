package dev.mizan.pricing.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.data.admin.Admin;
import dev.mizan.engine.form.Campaign;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.form.GiftRule;
import dev.mizan.engine.form.Offer;
import dev.mizan.engine.form.PromotionForm;
import dev.mizan.engine.form.Rule;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.web.binding.Binder;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads drafts by the same rules as saved promotions, so what passes here can be saved. */
@Singleton
public record DraftReader(Admin admin, Binder binder, Shop shop, Clock clock) {

  /** What a GET shows beside a promotion, which may therefore come back in a draft. */
  private record ReadOnly(
      long usedCount, long reservedCount, long spent, long reserved, long availableStock) {}

  private record StandsIn(@Size(max = 100) @Nullable String id) implements Body.Storefront {}

  /**
   * Drafts without an id are called {@code draft-rule-1} and so on, and are newer than all that is
   * saved.
   *
   * @param problems stands in the field that holds the drafts; all that it holds is thrown
   */
  public Drafts read(DraftBodies bodies, Problems problems) {
    Map<String, PromotionForm<?>> byId = new LinkedHashMap<>();
    readAll(bodies.rules(), "rule", Rule.class, problems, byId);
    readAll(bodies.campaigns(), "campaign", Campaign.class, problems, byId);
    readAll(bodies.coupons(), "coupon", Coupon.class, problems, byId);
    readAll(bodies.offers(), "offer", Offer.class, problems, byId);
    readAll(bodies.gifts(), "gift", GiftRule.class, problems, byId);
    problems.throwIfAny();
    return compile(byId);
  }

  Drafts readRule(JsonNode body, Problems problems) {
    String id = idOf(body, "draft-rule-1", problems);
    Rule rule = admin.bind(body, Rule.class, ReadOnly.class, problems);
    problems.throwIfAny();
    return compile(Map.of(id, rule));
  }

  private void readAll(
      List<JsonNode> bodies,
      String kind,
      Class<? extends PromotionForm<?>> type,
      Problems all,
      Map<String, PromotionForm<?>> byId) {
    for (int i = 0; i < bodies.size(); i++) {
      Problems problems = all.in(kind + "s").at(i);
      String id = idOf(bodies.get(i), "draft-" + kind + "-" + (i + 1), problems);
      if (byId.put(id, admin.bind(bodies.get(i), type, ReadOnly.class, problems)) != null) {
        problems.add("id", ProblemCode.REPEATED_ENTRY.of("is there twice among the drafts"));
      }
    }
  }

  private String idOf(JsonNode body, String madeUp, Problems problems) {
    return Objects.requireNonNullElse(binder.bind(body, StandsIn.class, problems).id(), madeUp);
  }

  private Drafts compile(Map<String, PromotionForm<?>> byId) {
    Instant now = clock.instant();
    List<Draft> drafts = new ArrayList<>();
    byId.forEach(
        (id, promotion) ->
            drafts.add(
                new Draft(
                    promotion, promotion.terms(id, now.plusMillis(drafts.size() + 1L), shop))));
    return new Drafts(drafts, shop);
  }
}
