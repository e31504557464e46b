package dev.mizan.engine.cart;

import dev.mizan.engine.money.Percent;
import org.jspecify.annotations.Nullable;

/** What staff take off one order by hand: a percentage, or else minor units. */
public record ManualDiscount(@Nullable Percent percent, long amount, String reason) {}
