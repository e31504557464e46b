package dev.mizan.engine.input;

import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.Percent;
import dev.mizan.engine.problem.Problem;
import dev.mizan.engine.problem.ProblemCode;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the bad fields of one request. A field's first problem is the one reported. */
public final class Problems {
  /** Keeps the answer to a hostile body small. */
  private static final int MOST = 5_000;

  private final Map<String, Problem> byField;
  private final @Nullable Problems parent;
  private final String name;
  private final int index;

  public Problems() {
    this(new LinkedHashMap<>(), null, "", -1);
  }

  private Problems(
      Map<String, Problem> byField, @Nullable Problems parent, String name, int index) {
    this.byField = byField;
    this.parent = parent;
    this.name = name;
    this.index = index;
  }

  /** The same collection, with fields named from inside the given one. */
  public Problems in(String field) {
    return new Problems(byField, this, field, -1);
  }

  /** The same collection, with fields named from inside an element of this list. */
  public Problems at(int position) {
    return new Problems(byField, this, "", position);
  }

  public void add(String field, Problem problem) {
    in(field).reject(problem);
  }

  /** For a mistake that only a program makes. What a person can type needs a code. */
  public void add(String field, String message) {
    in(field).reject(message);
  }

  /** For a mistake that only a program makes. */
  public void reject(String message) {
    reject(ProblemCode.INVALID_VALUE.of(message));
  }

  /** Reports the field that this view stands in. */
  public void reject(Problem problem) {
    String path = path();
    byField.putIfAbsent(path.isEmpty() ? "body" : path, problem);
    if (byField.size() >= MOST) {
      throwIfAny();
    }
  }

  /** Whether a field was read without fault, so that other checks may rely on its value. */
  public boolean isSound(String field) {
    return byField.isEmpty() || !byField.containsKey(in(field).path());
  }

  /** Whether every field inside this view was read without fault. */
  public boolean isSoundInside() {
    String prefix = parent == null ? "" : path() + ".";
    return byField.keySet().stream().noneMatch(field -> field.startsWith(prefix));
  }

  public void require(String field, @Nullable Object value, String when) {
    if (value == null) {
      add(field, ProblemCode.REQUIRED.of("is required " + when));
    }
  }

  /** Checks an optional amount in major units. */
  public void amount(String field, @Nullable BigDecimal major, Currency currency) {
    if (major == null) {
      return;
    }
    if (major.signum() < 0) {
      add(field, ProblemCode.NEGATIVE.of("must not be negative"));
    } else {
      attempt(field, () -> Money.ofMajor(major, currency));
    }
  }

  /** Checks an optional percentage, which must be above 0. */
  public void percent(String field, @Nullable BigDecimal percent) {
    if (percent != null) {
      attempt(field, () -> Percent.aboveZero(percent));
    }
  }

  /** Reports the {@link IllegalArgumentException} that a parser throws. */
  public void attempt(String field, Runnable parse) {
    try {
      parse.run();
    } catch (IllegalArgumentException refusal) {
      add(field, Problem.of(refusal));
    }
  }

  public void throwIfAny() {
    if (!byField.isEmpty()) {
      throw new InvalidInput(
          byField.entrySet().stream()
              .map(entry -> FieldProblem.of(entry.getKey(), entry.getValue()))
              .toList());
    }
  }

  private String path() {
    if (parent == null) {
      return "";
    }
    String above = parent.path();
    if (index >= 0) {
      return above + "[" + index + "]";
    }
    return above.isEmpty() ? name : above + "." + name;
  }
}
