package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;

/** A field's value in words. */
public record Fact(String name, String label, String text, JsonNode value) {}
