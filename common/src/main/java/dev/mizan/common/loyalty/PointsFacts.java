package dev.mizan.common.loyalty;

/**
 * All that a quote needs to know of a customer's points.
 *
 * @param settingsVersion of the settings behind these terms, which the order then keeps
 */
public record PointsFacts(
    long available, long settingsVersion, PayingTerms paying, EarningTerms earning) {}
