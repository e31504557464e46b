package dev.mizan.holds.model;

import java.util.List;

/** A step, with what it moves in each pool. */
public record Attempt(Step step, List<Share> shares) {}
