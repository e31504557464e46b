package dev.mizan.engine.pipeline;

import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.facts.Policy;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.Spread;
import dev.mizan.engine.money.VatRate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The VAT of each line and of the shipping. It is rounded once a rate, and then spread. */
final class Vat {
  private final Policy policy;
  private final Basket basket;

  /** By line, and then for the shipping, which as the last loses every tie. */
  private final long[] parts;

  private long total;

  private Vat(Basket basket, Policy policy) {
    this.policy = policy;
    this.basket = basket;
    this.parts = new long[basket.lines().size() + 1];
  }

  static Vat of(Basket basket, long shippingFee, @Nullable VatRate shippingRate, Policy policy) {
    Vat vat = new Vat(basket, policy);
    int shipping = basket.lines().size();
    Map<VatRate, List<Integer>> groups = new HashMap<>();
    for (int i = 0; i <= shipping; i++) {
      VatRate rate =
          i == shipping
              ? Objects.requireNonNullElse(shippingRate, policy.vatRate())
              : vat.rateOfLine(i);
      groups.computeIfAbsent(rate, unused -> new ArrayList<>()).add(i);
    }
    groups.forEach((rate, members) -> vat.charge(rate, members, shippingFee));
    return vat;
  }

  VatRate rateOfLine(int index) {
    VatRate own = basket.lines().get(index).article().vatRate();
    return own == null ? policy.vatRate() : own;
  }

  long ofLine(int index) {
    return parts[index];
  }

  long ofShipping() {
    return parts[parts.length - 1];
  }

  long total() {
    return total;
  }

  /** What is paid for an amount that bears this much VAT. */
  long gross(long amount, long vat) {
    return Money.checked(policy.vatIncluded() ? amount : amount + vat);
  }

  private void charge(VatRate rate, List<Integer> members, long shippingFee) {
    long[] amounts = new long[members.size()];
    long sum = 0;
    for (int i = 0; i < amounts.length; i++) {
      int member = members.get(i);
      amounts[i] = member == parts.length - 1 ? shippingFee : basket.left(member);
      sum += amounts[i];
    }
    long vat = rate.on(sum, policy.vatIncluded());
    long[] spread = Spread.over(vat, amounts);
    for (int i = 0; i < spread.length; i++) {
      parts[members.get(i)] = spread[i];
    }
    total += vat;
  }
}
