package dev.mizan.engine.language;

import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.problem.ProblemCode;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what is wrong with a condition, each fault under its path. */
public final class ExpressionCheck {
  static final int MAX_VALUES = 10_000;
  private static final int MAX_LEVELS = 8;
  private static final int MAX_TESTS = 200;
  private static final List<Value> TRUTHS = List.of(Value.of(true), Value.of(false));

  private final Currency currency;
  private int tests;
  private int values;

  private ExpressionCheck(Currency currency) {
    this.currency = currency;
  }

  /**
   * @param problems stands in the field that holds the condition
   */
  public static void onCart(@Nullable Expression condition, Currency currency, Problems problems) {
    if (condition != null) {
      new ExpressionCheck(currency).check(condition, false, 1, problems);
    }
  }

  public static void onLine(@Nullable Expression condition, Currency currency, Problems problems) {
    if (condition != null) {
      new ExpressionCheck(currency).check(condition, true, 1, problems);
    }
  }

  private void check(Expression node, boolean onLine, int level, Problems problems) {
    if (level > MAX_LEVELS) {
      problems.reject(
          ProblemCode.CONDITION_TOO_LARGE.of("is past a condition's " + MAX_LEVELS + " levels"));
      return;
    }
    if (given(node.all(), node.any(), node.not(), node.fact()) != 1) {
      if (problems.isSoundInside()) {
        problems.reject(
            ProblemCode.CONDITION_INCOMPLETE.of("needs exactly one of all, any, not and fact"));
      }
    } else if (node.fact() != null) {
      checkTest(node, node.fact(), onLine, level, problems);
    } else if (given(node.of(), node.in(), node.gte(), node.gt(), node.lte(), node.lt()) > 0) {
      problems.reject("may have of, in, gte, gt, lte or lt only beside a fact");
    } else if (node.not() != null) {
      check(node.not(), onLine, level + 1, problems.in("not"));
    } else {
      for (int i = 0; i < node.parts().size() && tests <= MAX_TESTS; i++) {
        check(
            node.parts().get(i),
            onLine,
            level + 1,
            problems.in(node.all() == null ? "any" : "all").at(i));
      }
    }
  }

  private void checkTest(
      Expression test, String name, boolean onLine, int level, Problems problems) {
    int before = values;
    values += test.in() == null ? 1 : test.in().size();
    if (++tests > MAX_TESTS) {
      problems.reject(
          ProblemCode.CONDITION_TOO_LARGE.of("is past a condition's " + MAX_TESTS + " tests"));
    } else if (values > MAX_VALUES && before <= MAX_VALUES) {
      problems.add("in", ProblemCode.CONDITION_TOO_LARGE.of("is past a condition's 10,000 values"));
    } else if (given(test.in(), test.gte(), test.gt(), test.lte(), test.lt()) != 1
        && problems.isSoundInside()) {
      problems.reject(
          ProblemCode.CONDITION_INCOMPLETE.of("needs exactly one of in, gte, gt, lte and lt"));
    }
    for (int i = 0; test.in() != null && i < test.in().size(); i++) {
      if (test.in().get(i).isList()) {
        problems.in("in").at(i).reject("must be a text, a number or a boolean");
      }
    }
    Fact<?> ofLine = Fact.find(LineFacts.ALL, name);
    Fact<?> ofCart = Fact.find(CartFacts.ALL, name);
    Fact<?> fact = onLine ? ofLine : ofCart;
    if (fact == null) {
      problems.add(
          "fact", ProblemCode.NOT_A_CHOICE.of(whyNot(onLine, ofLine != null || ofCart != null)));
      return;
    }
    checkChoices(test, fact, problems);
    if (fact.isAmount()) {
      problems.amount("gte", test.gte(), currency);
      problems.amount("gt", test.gt(), currency);
      problems.amount("lte", test.lte(), currency);
      problems.amount("lt", test.lt(), currency);
    }
    if (test.of() != null && !fact.sumsLines()) {
      problems.add(
          "of", ProblemCode.NOT_FOR_THIS_TYPE.of("is only for cart.subtotal and cart.units"));
    } else if (test.of() != null) {
      check(test.of(), true, level + 1, problems.in("of"));
    }
  }

  /** A value that the fact never has would make a {@code not} hold for everybody. */
  private static void checkChoices(Expression test, Fact<?> fact, Problems problems) {
    List<Value> choices =
        fact.type() == Fact.Type.FLAG ? TRUTHS : CartFacts.CHOICES.get(fact.name());
    for (int i = 0; choices != null && test.in() != null && i < test.in().size(); i++) {
      if (!test.in().get(i).isList() && !choices.contains(test.in().get(i))) {
        problems
            .in("in")
            .at(i)
            .reject(
                ProblemCode.NOT_A_CHOICE.of(
                    choices.stream()
                        .map(
                            choice ->
                                choice.text() == null ? choice.toString() : "\"" + choice + "\"")
                        .collect(Collectors.joining(", ", "must be one of ", ""))));
      }
    }
  }

  private static String whyNot(boolean onLine, boolean belongsElsewhere) {
    if (belongsElsewhere) {
      return onLine
          ? "must be a line's fact here"
          : "is a line's fact, which stands only in target and of";
    }
    return (onLine ? LineFacts.ALL : CartFacts.ALL)
        .stream()
            .map(fact -> fact.isAttribute() ? fact.name() + "NAME" : fact.name())
            .collect(Collectors.joining(", ", "must be one of ", ""));
  }

  private static long given(@Nullable Object... fields) {
    return Arrays.stream(fields).filter(Objects::nonNull).count();
  }
}
