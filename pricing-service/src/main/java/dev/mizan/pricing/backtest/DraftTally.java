package dev.mizan.pricing.backtest;

import dev.mizan.engine.condition.CodeEntered;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.promotion.Kind;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one draft has given so far. */
final class DraftTally {
  private final Terms terms;
  private final Map<String, Long> obstacles = new TreeMap<>();
  private long orders;
  private long discount;
  private @Nullable PastCart ranOut;

  DraftTally(Terms terms) {
    this.terms = terms;
  }

  /**
   * Returns whether the draft applied.
   *
   * @param tried the quotes that the order chose among, which tell why it did without the code
   */
  boolean add(PastCart past, Quote chosen, List<Quote> tried) {
    Verdict given = verdictsIn(Stream.of(chosen)).filter(Verdict::applied).findAny().orElse(null);
    boolean spent;
    if (given == null) {
      Reason reason = obstacleIn(tried);
      obstacles.merge(reason.cause(), 1L, Long::sum);
      spent = Reason.BUDGET_SPENT.equals(reason);
    } else {
      orders++;
      discount += given.discount();
      spent = Objects.equals(terms.compile().limits().budget(), discount);
    }
    if (spent && ranOut == null) {
      ranOut = past;
    }
    return given != null;
  }

  private Reason obstacleIn(List<Quote> tried) {
    // Where it would have applied, the order was better off without its code.
    return verdictsIn(tried.stream())
        .map(verdict -> Objects.requireNonNullElse(verdict.reason(), Reason.NOT_COMBINABLE))
        .min(Comparator.comparing(CodeEntered.CODE_NOT_ENTERED::equals))
        .orElse(CodeEntered.CODE_NOT_ENTERED);
  }

  private Stream<Verdict> verdictsIn(Stream<Quote> quotes) {
    return quotes
        .flatMap(quote -> quote.verdicts().stream())
        .filter(judged -> judged.id().equals(terms.header().id()))
        .map(Judged::verdict);
  }

  BacktestResult.DraftOutcome outcome(Currency currency) {
    return new BacktestResult.DraftOutcome(
        Kind.of(terms),
        terms.header().id(),
        terms.header().name(),
        orders,
        Money.major(discount, currency),
        discount,
        ranOut == null ? null : ranOut.at(),
        ranOut == null ? null : ranOut.id(),
        usualObstacle());
  }

  /** Most orders lack any one promotion's goods, so what stopped the others tells more. */
  private @Nullable String usualObstacle() {
    return obstacles.keySet().stream()
        .max(
            Comparator.comparing((String cause) -> !cause.equals(Reason.NO_MATCHING_LINE.cause()))
                .thenComparingLong(cause -> obstacles.getOrDefault(cause, 0L)))
        .orElse(null);
  }
}
