package dev.mizan.web.api;

import com.fasterxml.jackson.databind.DeserializationFeature;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.web.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** A position in a list, opaque to callers. */
public final class Cursor {
  private Cursor() {}

  public static String of(Record position) {
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(Json.write(position).getBytes(StandardCharsets.UTF_8));
  }

  /** Reads a position whose fields are all required. */
  public static <P extends Record> P read(String cursor, Class<P> type) {
    P position;
    try {
      position =
          Json.MAPPER
              .readerFor(type)
              .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
              .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
              .readValue(Base64.getUrlDecoder().decode(cursor));
    } catch (IOException | IllegalArgumentException unreadable) {
      position = null;
    }
    if (position == null) {
      throw new InvalidInput(
          "cursor", ProblemCode.STALE_CURSOR.of("is not one that this list gave out"));
    }
    return position;
  }
}
