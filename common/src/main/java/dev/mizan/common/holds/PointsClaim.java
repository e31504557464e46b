package dev.mizan.common.holds;

/** The points that an order pays with. */
public record PointsClaim(long points) {}
