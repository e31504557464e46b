package dev.mizan.common.holds;

/** The part of one pool that a hold has. */
public record Share(String pool, long amount) {}
