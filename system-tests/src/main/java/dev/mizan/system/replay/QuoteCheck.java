package dev.mizan.system.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** Holds a quote against its invoice and against itself. Its prices include VAT. */
final class QuoteCheck {
  static final List<String> STEPS = List.of("campaign", "coupon", "offer");

  private final JsonNode quote;
  private final List<String> faults = new ArrayList<>();

  private QuoteCheck(JsonNode quote) {
    this.quote = quote;
  }

  /** Everything that does not add up. */
  static List<String> faults(JsonNode quote, long invoicePence) {
    QuoteCheck check = new QuoteCheck(quote);
    check.whole(invoicePence);
    quote.required("items").forEach(check::line);
    return check.faults;
  }

  static long discount(JsonNode quote, String step) {
    return quote.requiredAt("/discountsMinor/" + step + "/amount").asLong();
  }

  private void whole(long invoicePence) {
    long total = amount(quote, "total");
    long subtotal = amount(quote, "subtotal");
    long shipping = amount(quote, "shippingTotal");
    same(
        "the list prices and the invoice",
        sum(item -> amount(item, "originalUnitPrice") * quantity(item)),
        invoicePence);
    same("the lines and the subtotal", sum(item -> amount(item, "lineTotal")), subtotal);
    same(
        "the lines with shipping and the total",
        sum(item -> amount(item, "total")) + shipping,
        total);
    same(
        "the net with VAT and the total",
        amount(quote, "totalBeforeVat") + amount(quote, "vatAmount"),
        total);
    long left = subtotal;
    for (String step : STEPS) {
      same(
          "the lines' " + step + " and its whole",
          sum(item -> share(item, step)),
          discount(quote, step));
      left -= discount(quote, step);
    }
    same("the steps and the total", left + shipping, total);
    long shippingVat = amount(quote, "vatAmount") - sum(item -> amount(item, "vatAmount"));
    if (shippingVat < 0 || shippingVat > shipping) {
      faults.add("the lines leave a VAT of " + shippingVat + " for shipping of " + shipping);
    }
  }

  private void line(JsonNode item) {
    String name = item.required("variantId").asText();
    long lineTotal = amount(item, "lineTotal");
    long discounts = STEPS.stream().mapToLong(step -> share(item, step)).sum();
    same(name + "'s units and its line", amount(item, "unitPrice") * quantity(item), lineTotal);
    same(name + "'s steps and its total", lineTotal - discounts, amount(item, "total"));
  }

  /** An amount in pence, which must not be negative, and must equal its twin in pounds. */
  private long amount(JsonNode holder, String name) {
    long pence = holder.required(name + "Minor").asLong();
    BigDecimal pounds = holder.required(name).decimalValue();
    if (pence < 0 || BigDecimal.valueOf(pence, 2).compareTo(pounds) != 0) {
      faults.add(name + " is " + pounds + ", and its twin " + pence);
    }
    return pence;
  }

  private static long share(JsonNode item, String step) {
    return item.requiredAt("/discountsMinor/" + step).asLong();
  }

  private static long quantity(JsonNode item) {
    return item.required("qty").asLong();
  }

  private long sum(ToLongFunction<JsonNode> ofItem) {
    return quote.required("items").valueStream().mapToLong(ofItem).sum();
  }

  private void same(String what, long left, long right) {
    if (left != right) {
      faults.add(what + " differ: " + left + " and " + right);
    }
  }
}
