package dev.mizan.engine.form;

import dev.mizan.engine.language.Expression;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value that keeps a line or a customer out of a promotion. Were nothing to have that value any
 * more, the promotion would give more than its author meant.
 *
 * @param field the promotion's field that names it
 */
public record Exclusion(String field, String value) {
  public static final String CATEGORY = "line.categories";
  public static final String BRAND = "line.brandId";
  public static final String SEGMENT = "customer.segments";
  public static final String TIER = "customer.tier";

  /** A promotion's exclusions by one fact, from its lists and from its conditions. */
  public static List<Exclusion> of(PromotionForm<?> promotion, String fact) {
    Stream<Exclusion> listed =
        promotion.listed().stream()
            .filter(list -> fact.equals(CATEGORY) && list.field().equals("excludeCategoryIds"))
            .flatMap(list -> list.ids().stream().map(id -> new Exclusion(list.field(), id)));
    Stream<Exclusion> tested =
        promotion.expressions().entrySet().stream()
            .flatMap(each -> of(each.getKey(), each.getValue(), fact).stream());
    return Stream.concat(listed, tested).toList();
  }

  public static List<Exclusion> of(String field, @Nullable Expression condition, String fact) {
    return condition == null
        ? List.of()
        : in(condition, fact, false).map(value -> new Exclusion(field, value)).toList();
  }

  private static Stream<String> in(Expression condition, String fact, boolean negated) {
    if (condition.not() != null) {
      return in(condition.not(), fact, !negated);
    }
    if (condition.of() != null) {
      // "At most 2 units of wine" counts against wine, as a "not" does.
      boolean atMost = condition.gte() == null && condition.gt() == null;
      return in(condition.of(), fact, negated != atMost);
    }
    if (condition.in() != null) {
      return negated && fact.equals(condition.fact())
          ? condition.in().stream().map(Object::toString)
          : Stream.empty();
    }
    return Stream.concat(Stream.ofNullable(condition.all()), Stream.ofNullable(condition.any()))
        .flatMap(List::stream)
        .flatMap(part -> in(part, fact, negated));
  }
}
