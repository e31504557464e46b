package dev.mizan.engine.language;

import dev.mizan.engine.condition.Condition;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.text.Caseless;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One fact, held against a list of values or a bound. */
final class FactTest<S> implements Condition<S> {
  private final Fact<S> fact;
  private final Fact.Arguments arguments;
  private final Expression written;
  private final String path;
  private final Set<Value> allowed = new HashSet<>();

  FactTest(Fact<S> fact, Fact.Arguments arguments, Expression written, String path) {
    this.fact = fact;
    this.arguments = arguments;
    this.written = written;
    this.path = path;
    if (written.in() != null) {
      written.in().forEach(value -> allowed.add(comparable(value)));
    }
  }

  @Override
  public boolean holds(S subject) {
    return passes(fact.reader().read(subject, arguments));
  }

  @Override
  public @Nullable Verdict unmet(S subject) {
    Value seen = fact.reader().read(subject, arguments);
    if (passes(seen)) {
      return null;
    }
    Verdict.FailedTest failure = new Verdict.FailedTest(path, seen);
    BigDecimal least = written.gte() == null ? written.gt() : written.gte();
    BigDecimal reached = seen == null ? null : seen.number();
    if (!fact.sumsLines() || least == null || reached == null) {
      return new Verdict.Declined(Reason.CONDITION_NOT_MET, null, failure);
    }
    int decimals =
        fact.isAmount()
            ? Objects.requireNonNull(arguments.currency()).getDefaultFractionDigits()
            : 0;
    BigDecimal gap = least.subtract(reached).movePointRight(decimals);
    long missing =
        written.gte() == null
            ? gap.setScale(0, RoundingMode.FLOOR).longValue() + 1
            : gap.setScale(0, RoundingMode.CEILING).longValue();
    return new Verdict.BelowThreshold(missing, !fact.isAmount(), true, failure);
  }

  /** For the {@code not} around it. */
  Verdict.FailedTest seenIn(S subject) {
    return new Verdict.FailedTest(path, fact.reader().read(subject, arguments));
  }

  private boolean passes(@Nullable Value seen) {
    if (seen == null) {
      return false;
    }
    if (written.in() != null) {
      for (Value one : seen.each()) {
        if (allowed.contains(comparable(one))) {
          return true;
        }
      }
      return false;
    }
    BigDecimal number = seen.number();
    return number != null
        && (written.gte() == null || number.compareTo(written.gte()) >= 0)
        && (written.gt() == null || number.compareTo(written.gt()) > 0)
        && (written.lte() == null || number.compareTo(written.lte()) <= 0)
        && (written.lt() == null || number.compareTo(written.lt()) < 0);
  }

  private Value comparable(Value value) {
    // A name is always a text, so the number 2024 can only mean the segment "2024".
    return fact.type() == Fact.Type.CASELESS ? Value.of(Caseless.fold(value.toString())) : value;
  }
}
