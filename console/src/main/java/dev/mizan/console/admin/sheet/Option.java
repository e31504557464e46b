package dev.mizan.console.admin.sheet;

/** Something to choose, or that was chosen. */
public record Option(String value, String label) {}
