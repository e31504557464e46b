package dev.mizan.pricing.pipeline;

import java.time.ZoneId;

/** The shop's settings that bear on a price. */
public record Policy(
    VatRate vatRate, boolean vatIncluded, RuleSelection ruleSelection, ZoneId zone) {}
