package dev.mizan.console.admin.sheet;

import org.jspecify.annotations.Nullable;

/** One field that differs between two versions. Null stands for no value. */
public record Change(String label, @Nullable String before, @Nullable String after) {}
