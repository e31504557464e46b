package dev.mizan.data.candidates;

import dev.mizan.contracts.facts.FactsQuery;
import dev.mizan.engine.cart.Trigger;
import dev.mizan.engine.cart.Trigger.Dimension;
import dev.mizan.engine.form.PromotionForm;
import dev.mizan.engine.language.Expression;
import dev.mizan.engine.text.Caseless;
import dev.mizan.engine.text.CouponCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a promotion is indexed by: what a cart must hold for it, and whom it is for. */
final class Triggers {
  /** Every promotion that needs a code or is only for some. An explanation looks it up by this. */
  static final String HIDDEN = "*";

  /** Every promotion that is only for some, so that a shop without any pays for no look-up. */
  static final Trigger ANY_HIDDEN = Trigger.ANY_CART.forAudience("**");

  /** Every promotion that needs a segment. */
  static final String SEGMENT = "customer.segments";

  private static final List<String> AUDIENCES =
      List.of("customer.id", "order.storeId", SEGMENT, "order.channel");
  private static final List<Map.Entry<String, Dimension>> LINES =
      List.of(
          Map.entry("line.variantId", Dimension.VARIANT),
          Map.entry("line.productId", Dimension.PRODUCT),
          Map.entry("line.brandId", Dimension.BRAND),
          Map.entry("line.categories", Dimension.CATEGORY));
  private static final int MOST_PAIRS = 10_000;

  private Triggers() {}

  static List<Trigger> of(PromotionForm<?> form) {
    List<Trigger> lines = lines(form);
    CouponCode code = form.unlockedBy();
    if (code != null) {
      return Stream.concat(
              Stream.of(Trigger.of(Dimension.CODE, code.value())),
              lines.stream().map(line -> line.forAudience(HIDDEN)))
          .toList();
    }
    Expression when = form.clauses().when();
    for (int i = 0;
        when != null && lines.get(0).dimension() != Dimension.CODE && i < AUDIENCES.size();
        i++) {
      Set<String> values = when.required(AUDIENCES.get(i));
      if (!values.isEmpty()) {
        return forAudience(
            AUDIENCES.get(i),
            values,
            (long) lines.size() * values.size() > MOST_PAIRS ? List.of(Trigger.ANY_CART) : lines);
      }
    }
    return lines;
  }

  /** Every promotion for this audience, so that an audience without any costs one look-up. */
  static Trigger anyFor(String audience) {
    return Trigger.ANY_CART.forAudience("**" + audience);
  }

  /** The audiences that this customer and this order belong to. */
  static List<String> audiences(FactsQuery query) {
    List<String> keys = new ArrayList<>();
    query.told().segments().forEach(segment -> keys.add(key(SEGMENT, segment)));
    Stream.ofNullable(query.customerId()).forEach(id -> keys.add(key("customer.id", id)));
    Stream.ofNullable(query.told().storeId()).forEach(id -> keys.add(key("order.storeId", id)));
    Stream.ofNullable(query.told().channel()).forEach(id -> keys.add(key("order.channel", id)));
    return keys;
  }

  private static List<Trigger> forAudience(String fact, Set<String> values, List<Trigger> lines) {
    List<String> keys = new ArrayList<>(List.of(HIDDEN, fact));
    values.forEach(value -> keys.add(key(fact, value)));
    return Stream.concat(
            Stream.concat(
                Stream.of(ANY_HIDDEN), values.stream().map(value -> anyFor(key(fact, value)))),
            lines.stream().flatMap(line -> keys.stream().map(line::forAudience)))
        .toList();
  }

  /** Some line must pass a target, and each part of a deal. */
  private static List<Trigger> lines(PromotionForm<?> form) {
    List<Trigger> listed = form.lineTriggers();
    if (!listed.equals(List.of(Trigger.ANY_CART))) {
      return listed;
    }
    for (Map.Entry<String, Dimension> fact : LINES) {
      for (Expression condition : form.expressions().values()) {
        Set<String> ids = condition.required(fact.getKey());
        if (!ids.isEmpty()) {
          return Trigger.each(fact.getValue(), ids);
        }
      }
    }
    return listed;
  }

  private static String key(String fact, String value) {
    return fact + "=" + (fact.equals(SEGMENT) ? Caseless.fold(value) : value);
  }
}
