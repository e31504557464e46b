package dev.mizan.pricing.pipeline;

/** So many of one article, at its price before any promotion. */
public record Line(Article article, long basePrice, long quantity) {}
