package dev.mizan.pricing.integration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.ShopId;
import dev.mizan.pricing.cart.Item;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.RefundAsk;
import dev.mizan.pricing.refund.RefundScope;
import dev.mizan.web.binding.Binder;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** As the storefront's refund, by the ids of the lines, and named by the shop. */
@Schema(description = "Lines and/or shipping, or an amount, or neither for all that is left")
public record ShopRefund(
    @Schema(description = "The shop's own. A repeat does nothing") @ShopId String refundId,
    @Size(max = Item.MAX_LINES) @Nullable List<ReturnedLine> lines,
    @Nullable Boolean shipping,
    @Schema(description = "In the order's currency") @Nullable BigDecimal amount,
    @Schema(description = "Work the refund out, and change nothing") @Default("false")
        boolean dryRun,
    @Schema(description = "What would be cash becomes store credit") @Default("false")
        boolean toCredit)
    implements Body {

  public record ReturnedLine(@ShopId String id, @Min(1) @Max(Item.MAX_QUANTITY) int quantity)
      implements Body {}

  static ShopRefund read(ObjectNode body, Binder binder) {
    Problems problems = new Problems();
    ShopRefund request = binder.bind(body, ShopRefund.class, problems);
    RefundScope.refuseNulls(body, "lines", problems);
    problems.throwIfAny();
    return request;
  }

  @Override
  public void check(Problems problems, Shop shop) {
    scope().check(problems);
  }

  RefundAsk askOf(Order order) {
    return scope().askOf(order, line -> Map.entry(line.id(), (long) line.quantity()));
  }

  private RefundScope<ReturnedLine> scope() {
    return new RefundScope<>("lines", lines, shipping, amount);
  }
}
