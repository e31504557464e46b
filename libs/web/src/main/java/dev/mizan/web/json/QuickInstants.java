package dev.mizan.web.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import com.fasterxml.jackson.datatype.jsr310.deser.InstantDeserializer;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Reads the form in which instants are written, and leaves any other to Jackson. Its general parser
 * took up to a tenth of a service's time on a quote.
 */
final class QuickInstants extends StdScalarDeserializer<Instant> {
  private static final long serialVersionUID = 1L;
  private static final String SHAPE = "0000-00-00T00:00:00.000000000";
  private static final int SECONDS_END = 19;

  QuickInstants() {
    super(Instant.class);
  }

  @Override
  public @Nullable Instant deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    Instant quick = parser.hasToken(JsonToken.VALUE_STRING) ? read(parser.getText()) : null;
    return quick != null ? quick : InstantDeserializer.INSTANT.deserialize(parser, context);
  }

  static @Nullable Instant read(String text) {
    int end = text.length() - 1;
    if (end < SECONDS_END
        || end > SHAPE.length()
        || end == SECONDS_END + 1
        || text.charAt(end) != 'Z') {
      return null;
    }
    for (int i = 0; i < end; i++) {
      char found = text.charAt(i);
      if (SHAPE.charAt(i) == '0' ? found < '0' || found > '9' : found != SHAPE.charAt(i)) {
        return null;
      }
    }
    int nanos = 0;
    for (int i = SECONDS_END + 1; i < SHAPE.length(); i++) {
      nanos = nanos * 10 + (i < end ? text.charAt(i) - '0' : 0);
    }
    try {
      return LocalDateTime.of(
              number(text, 0, 4),
              number(text, 5, 7),
              number(text, 8, 10),
              number(text, 11, 13),
              number(text, 14, 16),
              number(text, 17, SECONDS_END),
              nanos)
          .toInstant(ZoneOffset.UTC);
    } catch (DateTimeException unusual) {
      return null;
    }
  }

  private static int number(String text, int from, int to) {
    return Integer.parseInt(text, from, to, 10);
  }
}
