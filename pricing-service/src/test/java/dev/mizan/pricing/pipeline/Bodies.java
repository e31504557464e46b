package dev.mizan.pricing.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.mizan.common.input.Default;
import dev.mizan.common.input.EndOfDay;
import dev.mizan.common.text.CouponCode;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.LocalDate;

/** Reads admin bodies that are known to be sound. */
final class Bodies {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().registerModule(new JavaTimeModule());

  private Bodies() {}

  static <T> T read(JsonNode json, Class<T> type) {
    return MAPPER.convertValue(complete(json.deepCopy(), type), type);
  }

  private static JsonNode complete(ObjectNode json, Class<?> type) {
    for (RecordComponent field : type.getRecordComponents()) {
      String name = field.getName();
      if (!json.has(name) && field.isAnnotationPresent(Default.class)) {
        json.set(name, TestShop.json(field.getAnnotation(Default.class).value()));
      }
      if (json.has(name) && field.getType() == Instant.class) {
        int days = field.isAnnotationPresent(EndOfDay.class) ? 1 : 0;
        LocalDate day = LocalDate.parse(json.get(name).asText()).plusDays(days);
        json.put(
            name, day.atStartOfDay(TestShop.SHOP.zone()).toInstant().minusMillis(days).toString());
      } else if (json.has(name) && field.getType() == CouponCode.class) {
        json.set(name, json.objectNode().set("value", json.get(name)));
      } else if (json.get(name) instanceof ObjectNode inner) {
        complete(inner, field.getType());
      }
    }
    return json;
  }
}
