package dev.mizan.sandbox.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One call that builds the demo shop. Its amounts are whole, so that they suit any ${currency}.
 * ${day+3} is the third day after the shop was begun.
 *
 * @param key its lasting name. In a later step's call or body, ${key} is the id that it made
 * @param call the method, and the path under /api/v1
 * @param as the caller, by default the demo merchant
 * @param keep the field of the answer that ${key} stands for, by default its id
 * @param unique a field by which to find what an interrupted seeding may have created already
 */
record Step(
    String key,
    String call,
    @Nullable String lane,
    @Nullable String as,
    @Nullable String keep,
    @Nullable String unique,
    JsonNode body) {
  /** Steps in a row that have lanes are made side by side, and those of one lane in their order. */
  boolean hasLane() {
    return lane != null;
  }

  String caller() {
    return Objects.requireNonNullElse(as, "demo-merchant");
  }

  String keptField() {
    return Objects.requireNonNullElse(keep, "id");
  }

  String method() {
    return call.substring(0, call.indexOf(' '));
  }

  String path() {
    return call.substring(call.indexOf(' ') + 1);
  }
}
