package dev.mizan.engine.form;

import dev.mizan.engine.input.Levelled;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.language.Expression;
import dev.mizan.engine.language.ExpressionCheck;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.promotion.Header;
import dev.mizan.engine.promotion.Limit;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the five forms check and compile alike. */
final class Shared {
  private Shared() {}

  static void check(
      PromotionForm<?> form, boolean countsUnits, Amounts amounts, Problems problems) {
    form.lifetime().check(problems);
    form.expressions()
        .forEach(
            (path, expression) -> {
              if (path.equals("when")) {
                ExpressionCheck.onCart(expression, amounts.currency(), problems.in(path));
              } else {
                ExpressionCheck.onLine(expression, amounts.currency(), problems.in(path));
              }
            });
    List<Limit> limits = form.clauses().limits();
    Set<Limit> counted = new HashSet<>();
    for (int i = 0; i < limits.size(); i++) {
      Limit limit = limits.get(i);
      Problems own = problems.in("limits").at(i);
      if (limit.counts() == Limit.Counts.UNITS && !countsUnits) {
        own.add("counts", "may be units only on a deal");
      } else if (own.isSoundInside()
          && !counted.add(new Limit(limit.counts(), 0, limit.perCustomer(), limit.every()))) {
        own.reject(ProblemCode.REPEATED_ENTRY.of("counts the same as an earlier limit"));
      }
    }
  }

  /**
   * @param held any of them above zero ties it to its currency, as a test on an amount does
   */
  static Header header(
      PromotionForm<?> form,
      String id,
      Instant createdAt,
      Amounts amounts,
      boolean holdsAnAmount,
      @Nullable BigDecimal... held) {
    boolean tied =
        holdsAnAmount || form.expressions().values().stream().anyMatch(Expression::testsAnAmount);
    return new Header(
        id,
        form.name(),
        createdAt,
        form.lifetime(),
        amounts.restriction(tied, held),
        form.level() == Levelled.FIRST ? null : form.clauses());
  }
}
