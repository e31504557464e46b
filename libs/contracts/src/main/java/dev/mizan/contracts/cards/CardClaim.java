package dev.mizan.contracts.cards;

/** What an order pays with one gift card, or with store credit. */
public record CardClaim(String cardId, long amountMinor) {}
