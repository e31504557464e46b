package dev.mizan.console.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page of a list, and the cursor of the next one if there is one. */
public record Listing<T>(List<T> items, @Nullable String next) {}
