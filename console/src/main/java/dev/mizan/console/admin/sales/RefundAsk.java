package dev.mizan.console.admin.sales;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.console.form.Form;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a merchant asks to give back. With no items, shipping or amount it is all that is left. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RefundAsk(
    String orderId,
    @Nullable List<Sale.Returned> items,
    @Nullable Boolean shipping,
    @Nullable BigDecimal amount,
    boolean dryRun,
    boolean toCredit,
    @Nullable Long expectedRefundedMinor) {

  /** As a dry run. Everything is only ever asked for by name, never by leaving the form empty. */
  static RefundAsk read(Form form, Sale sale) {
    if (form.holds("what", "everything")) {
      return new RefundAsk(sale.id(), null, null, null, true, form.checked("toCredit"), null);
    }
    if (form.holds("what", "amount")) {
      return new RefundAsk(
          sale.id(),
          null,
          null,
          form.require("amount").amount("amount", sale.currency()),
          true,
          form.checked("toCredit"),
          null);
    }
    List<Sale.Returned> items = items(form, sale);
    boolean shipping = form.checked("shipping");
    if (items.isEmpty() && !shipping && form.isValid()) {
      form.alert("sales.refund.nothing");
    }
    return new RefundAsk(
        sale.id(),
        items.isEmpty() ? null : items,
        shipping,
        null,
        true,
        form.checked("toCredit"),
        null);
  }

  RefundAsk forReal(long seenRefunded) {
    return new RefundAsk(orderId, items, shipping, amount, false, toCredit, seenRefunded);
  }

  /** Tells whether the form still asks for what was previewed. */
  String fingerprint() {
    return UUID.nameUUIDFromBytes(toString().getBytes(StandardCharsets.UTF_8)).toString();
  }

  private static List<Sale.Returned> items(Form form, Sale sale) {
    List<Sale.Returned> items = new ArrayList<>();
    List<Pricing.Line> lines = sale.pricing().items();
    for (int i = 0; i < lines.size(); i++) {
      String field = "quantity-" + i;
      long quantity = Objects.requireNonNullElse(form.whole(field), 0L);
      if (quantity < 0) {
        form.reject(field, "problems.NEGATIVE");
      } else if (quantity > lines.get(i).qty()) {
        form.reject(field, "problems.AT_MOST", sale.kept(lines.get(i)));
      } else if (quantity > 0) {
        items.add(new Sale.Returned(lines.get(i).variantId(), quantity));
      }
    }
    return items;
  }
}
