package dev.mizan.pricing.refund;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.problem.Problem;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.pricing.order.lifecycle.Decision;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.RefundAsk;
import dev.mizan.web.api.ApiError;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a request for a refund names: goods, shipping, an amount, or nothing for all that is left.
 *
 * @param field what the request calls its goods
 */
public record RefundScope<G>(
    String field,
    @Nullable List<G> goods,
    @Nullable Boolean shipping,
    @Nullable BigDecimal amount) {

  /** All three as null are how a serialiser writes nothing. Fewer are a value that went missing. */
  public static void refuseNulls(ObjectNode body, String goods, Problems problems) {
    List<String> asks = List.of(goods, "shipping", "amount");
    List<String> nulls = asks.stream().filter(name -> body.path(name).isNull()).toList();
    if (nulls.size() < asks.size() && asks.stream().noneMatch(body::hasNonNull)) {
      nulls.forEach(
          name -> problems.add(name, "must not be null; leave it out to refund all that is left"));
    }
  }

  static ApiError noLine(String name) {
    return new ApiError(
        400, Decision.Cause.REFUND_EXCEEDS_ORDER.name(), "The order has no line for " + name);
  }

  public void check(Problems problems) {
    if (amount != null) {
      if (amount.signum() <= 0) {
        problems.add("amount", ProblemCode.NOT_POSITIVE.of("must be above 0"));
      } else if (returnsSomething()) {
        problems.add("amount", "cannot be sent with " + field + " or shipping");
      }
    } else if (!returnsSomething() && (goods != null || shipping != null)) {
      problems.add(
          goods != null ? field : "shipping",
          ProblemCode.REQUIRED.of(
              "names nothing to refund; leave it out to refund all that is left"));
    }
  }

  /**
   * @param returned gives the key of a line, and how many of it
   */
  public RefundAsk askOf(Order order, Function<G, Map.Entry<String, Long>> returned) {
    if (amount != null) {
      try {
        return new RefundAsk.Amount(Money.ofMajor(amount, order.purchase().currency()).minor());
      } catch (IllegalArgumentException refusal) {
        throw new InvalidInput("amount", Problem.of(refusal));
      }
    }
    if (!returnsSomething()) {
      return new RefundAsk.Rest();
    }
    Map<String, Long> quantities = new LinkedHashMap<>();
    Stream.ofNullable(goods)
        .flatMap(List::stream)
        .map(returned)
        .forEach(line -> quantities.merge(line.getKey(), line.getValue(), Long::sum));
    return new RefundAsk.Items(quantities, Boolean.TRUE.equals(shipping));
  }

  private boolean returnsSomething() {
    return (goods != null && !goods.isEmpty()) || Boolean.TRUE.equals(shipping);
  }
}
