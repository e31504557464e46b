package dev.mizan.engine.language;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.condition.All;
import dev.mizan.engine.condition.Condition;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Value;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A condition as a merchant writes it: one of {@code all}, {@code any} and {@code not}, or a test
 * of a fact.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Expression(
    @Size(min = 1) @Nullable List<Expression> all,
    @Size(min = 1) @Nullable List<Expression> any,
    @Nullable Expression not,
    @Schema(description = "Such as customer.segments or line.attributes.colour") @Size(max = 200)
        @Nullable String fact,
    @Schema(description = "The lines that cart.subtotal or cart.units is summed over")
        @Nullable Expression of,
    @Size(min = 1, max = ExpressionCheck.MAX_VALUES) @Nullable List<Value> in,
    @Nullable BigDecimal gte,
    @Nullable BigDecimal gt,
    @Nullable BigDecimal lte,
    @Nullable BigDecimal lt)
    implements Body {

  /**
   * @param currency the promotion's own
   */
  public Condition<PricingContext> onCart(@Nullable Currency currency) {
    return compile(CartFacts.ALL, "when", currency);
  }

  public Condition<PricedLine> onLine(@Nullable Currency currency) {
    return compile(LineFacts.ALL, "target", currency);
  }

  /** Its tests of facts, those inside an {@code of} too. */
  public Stream<Expression> tests() {
    Stream<Expression> inner =
        Stream.of(parts().stream(), Stream.ofNullable(not), Stream.ofNullable(of))
            .flatMap(each -> each)
            .flatMap(Expression::tests);
    return fact == null ? inner : Stream.concat(Stream.of(this), inner);
  }

  public boolean testsAnAmount() {
    return tests().map(Expression::known).anyMatch(known -> known != null && known.isAmount());
  }

  public boolean needs(Fact.Source source) {
    return tests()
        .map(Expression::known)
        .anyMatch(known -> known != null && known.source() == source);
  }

  /** How many of its tests read lines: those of a line's facts, and the sums over the cart. */
  public long lineTestCount() {
    return tests().filter(Expression::readsLines).count();
  }

  /** Whether it asks only what is in the cart, and nothing of the customer or the order. */
  public boolean readsOnlyLines() {
    return tests().allMatch(Expression::readsLines);
  }

  private boolean readsLines() {
    return fact != null && (fact.startsWith("line.") || fact.startsWith("cart."));
  }

  public int valueCount() {
    return tests().mapToInt(test -> test.in == null ? 1 : test.in.size()).sum();
  }

  /** The texts of which a fact must have one for this to hold. It is empty where any would do. */
  public Set<String> required(String name) {
    if (name.equals(fact) && in != null) {
      return in.stream().map(Value::toString).collect(Collectors.toSet());
    }
    List<Set<String>> ofParts = parts().stream().map(part -> part.required(name)).toList();
    if (all != null) {
      return ofParts.stream().filter(values -> !values.isEmpty()).findFirst().orElse(Set.of());
    }
    return ofParts.contains(Set.of())
        ? Set.of()
        : ofParts.stream().flatMap(Set::stream).collect(Collectors.toSet());
  }

  /** Whether one more order of the customer could make it fail, as it does a first order's. */
  public boolean endsWithAnOrder() {
    return endsWithAnOrder(false);
  }

  private boolean endsWithAnOrder(boolean negated) {
    if (not != null) {
      return not.endsWithAnOrder(!negated);
    }
    Fact<?> known = known();
    if (known == null || known.source() != Fact.Source.HISTORY) {
      return parts().stream().anyMatch(part -> part.endsWithAnOrder(negated));
    }
    boolean asksForAtLeast = (gte != null || gt != null) != negated;
    boolean anOrderRaisesIt = !known.name().equals("customer.daysSinceLastOrder");
    return in != null || asksForAtLeast != anOrderRaisesIt;
  }

  List<Expression> parts() {
    return all != null ? all : Objects.requireNonNullElse(any, List.of());
  }

  private @Nullable Fact<?> known() {
    if (fact == null) {
      return null;
    }
    return fact.startsWith("line.")
        ? Fact.find(LineFacts.ALL, fact)
        : Fact.find(CartFacts.ALL, fact);
  }

  private <S> Condition<S> compile(
      List<Fact<S>> registry, String path, @Nullable Currency currency) {
    if (not != null) {
      return new Not<>(not.compile(registry, path + ".not", currency), path + ".not");
    }
    if (fact == null) {
      List<Condition<S>> compiled = new ArrayList<>();
      for (Expression part : parts()) {
        compiled.add(
            part.compile(
                registry,
                path + (all == null ? ".any[" : ".all[") + compiled.size() + "]",
                currency));
      }
      return all == null ? new Any<>(compiled) : new All<>(compiled);
    }
    Fact<S> known = Objects.requireNonNull(Fact.find(registry, fact), fact);
    return new FactTest<>(
        known,
        new Fact.Arguments(
            fact.substring(known.name().length()),
            of == null ? All.of() : of.onLine(currency),
            currency),
        this,
        path);
  }
}
