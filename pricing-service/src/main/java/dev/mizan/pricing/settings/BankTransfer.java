package dev.mizan.pricing.settings;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Where to pay for an order by {@code external}. A missing language has the text of another. */
public record BankTransfer(
    String instructions,
    String instructionsHe,
    String instructionsAr,
    @Schema(description = "How many days a new order waits for the money") int days) {}
