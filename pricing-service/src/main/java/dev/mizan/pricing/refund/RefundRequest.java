package dev.mizan.pricing.refund;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.pricing.cart.Item;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Purchase;
import dev.mizan.pricing.order.model.RefundAsk;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.binding.Shape;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Unknown fields are refused, since a misspelt {@code items} would otherwise refund the whole
 * order. For the same reason an empty {@code items} or a lone {@code shipping: false} is no way to
 * ask for everything.
 */
@Schema(description = "Items and/or shipping, or an amount, or neither for all that is left")
public record RefundRequest(
    @Size(min = 1, max = 100) String orderId,
    @Size(max = Item.MAX_LINES) @Nullable List<Item> items,
    @Nullable Boolean shipping,
    @Schema(description = "In the order's currency") @Nullable BigDecimal amount,
    @Schema(description = "Work the refund out, and change nothing") @Default("false")
        boolean dryRun,
    // Left out when null, so that the hashes under stored idempotency keys still match.
    @Schema(description = "What would be cash becomes store credit")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable Boolean toCredit,
    @Schema(
            description =
                "The order's refunded.amountMinor when it was read. After another refund the answer is a 409")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable Long expectedRefundedMinor)
    implements Body {

  /** Also refuses the slips that binding alone would not show. */
  static RefundRequest read(ObjectNode body, Binder binder) {
    Problems problems = new Problems();
    RefundRequest request = binder.bind(body, RefundRequest.class, problems);
    RefundScope.refuseNulls(body, "items", problems);
    JsonNode items = body.path("items");
    for (int i = 0; i < items.size(); i++) {
      Shape.of(Item.class).refuseUnknown(items.path(i), problems.in("items").at(i));
    }
    problems.throwIfAny();
    return request;
  }

  @Override
  public void check(Problems problems, Shop shop) {
    scope().check(problems);
  }

  RefundAsk askOf(Order order) {
    return scope()
        .askOf(order, item -> Map.entry(keyOf(item, order.purchase()), (long) item.quantity()));
  }

  private RefundScope<Item> scope() {
    return new RefundScope<>("items", items, shipping, amount);
  }

  /** It goes by the order's own lines, since the catalogue may have changed. */
  private static String keyOf(Item item, Purchase purchase) {
    String variantId = item.variantId();
    List<Purchase.Line> lines =
        purchase.lines().stream()
            .filter(
                line ->
                    variantId == null
                        ? line.productId().equals(item.productId())
                        : line.variantId().equals(variantId))
            .toList();
    if (lines.size() == 1) {
      return lines.get(0).key();
    }
    if (variantId == null) {
      throw new InvalidInput(
          "items",
          "needs a variantId: the order has " + lines.size() + " lines of " + item.productId());
    }
    if (lines.isEmpty()) {
      throw RefundScope.noLine(variantId);
    }
    throw new InvalidInput(
        "items",
        ProblemCode.ON_SEVERAL_LINES.of(
            "cannot name "
                + variantId
                + ", which stands on "
                + lines.size()
                + " lines; refund it by the line's id, under the order's externalId"));
  }
}
