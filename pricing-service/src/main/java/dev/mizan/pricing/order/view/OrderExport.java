package dev.mizan.pricing.order.view;

import dev.mizan.contracts.claims.CouponClaim;
import dev.mizan.csv.invoice.ExportedOrders;
import dev.mizan.csv.writing.CsvTable;
import dev.mizan.engine.money.Money;
import dev.mizan.pricing.order.model.CancelReason;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.web.json.Json;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Orders as CSV, a row an order. */
public final class OrderExport {
  public static final CsvTable<Order> TABLE =
      CsvTable.<Order>named("orders")
          .column("id", Order::id)
          .column("customerId", Order::customerId)
          .column("status", Order::stage)
          .column("cancelReason", OrderExport::cancelReason)
          .column("createdAt", Order::createdAt)
          .column("confirmedAt", order -> order.state().progress().confirmedAt())
          .column("deliveredAt", order -> order.state().progress().deliveredAt())
          .column("paymentMethod", order -> order.placement().method().code())
          .column("currency", order -> order.purchase().currency())
          .column("lines", order -> order.purchase().lines().size())
          .column("couponCode", OrderExport::usedCode)
          .column("discount", money(order -> order.purchase().discount()))
          .column("shippingTotal", money(order -> order.purchase().shippingTotal()))
          .column("vatAmount", money(order -> order.purchase().vat()))
          .column("total", money(order -> order.purchase().total()))
          .column("pointsUsed", order -> order.purchase().points().used())
          .column("pointsValue", money(order -> order.purchase().points().value()))
          .column("amountDue", money(order -> order.purchase().amountDue()))
          .column("refundedAmount", money(order -> order.state().refunded().amount()))
          .column("refundedVat", money(order -> order.state().refunded().vat()))
          .column("refundedCash", money(order -> order.state().refunded().cash()))
          .column("refundedPoints", order -> order.state().refunded().points())
          .column("externalId", Order::externalId)
          .column(ExportedOrders.ITEMS.name(), OrderExport::items)
          .column("giftCardsValue", money(order -> order.purchase().cardsValue()))
          .column("refundedGiftCards", money(order -> order.state().refunded().giftCards()))
          .column("refundedCredit", money(order -> order.state().refunded().credit()));

  private OrderExport() {}

  private static CsvTable.Cell<Order> money(Function<Order, Long> minor) {
    return order -> Money.major(minor.apply(order), order.purchase().currency());
  }

  private static String items(Order order) {
    return Json.write(
        order.purchase().lines().stream()
            .map(
                line ->
                    new ExportedOrders.Item(
                        line.variantId(),
                        line.quantity(),
                        Money.major(line.basePrice(), order.purchase().currency())))
            .toList());
  }

  private static @Nullable String cancelReason(Order order) {
    CancelReason reason = order.state().progress().cancelReason();
    return reason == null ? null : reason.code();
  }

  private static @Nullable String usedCode(Order order) {
    CouponClaim coupon = order.claims().coupon();
    return coupon == null
        ? null
        : coupon.all().stream().map(claim -> claim.code().value()).collect(Collectors.joining(" "));
  }
}
