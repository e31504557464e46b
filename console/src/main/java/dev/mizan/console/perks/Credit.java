package dev.mizan.console.perks;

import java.math.BigDecimal;

/** A customer's store credit in one currency. */
public record Credit(String currency, BigDecimal balance) {}
