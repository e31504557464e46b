package dev.mizan.engine.pipeline;

import dev.mizan.engine.benefit.Discount;
import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.condition.Condition;

/** A campaign, a coupon or an offer that took money off the lines. */
record TakenDiscount(
    Discount discount, Condition<PricedLine> target, Basket before, Basket after) {}
