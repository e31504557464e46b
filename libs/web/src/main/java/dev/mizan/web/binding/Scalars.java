package dev.mizan.web.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.input.ShopIds;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.money.Currencies;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.engine.time.Instants;
import dev.mizan.engine.time.Span;
import dev.mizan.web.json.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Reads single values. Each refusal is an {@link IllegalArgumentException} with a message for the
 * user.
 *
 * @param fromText whether numbers and booleans come as text, as they do in a query string
 */
record Scalars(ZoneId zone, boolean fromText) {
  private static final int MAX_TEXT = 2_000;
  private static final int MAX_WORD = 255;
  private static final int MAX_TEXTS = 100;
  private static final int MAX_DIGITS = 40;
  private static final Pattern CLOCK_TIME = Pattern.compile("([01]\\d|2[0-3]):[0-5]\\d(:00)?");

  /** What stands in for a required value that was bad, so that the other fields get checked. */
  private static final Map<Class<?>, Object> BLANKS =
      Map.ofEntries(
          Map.entry(String.class, ""),
          Map.entry(boolean.class, false),
          Map.entry(Boolean.class, false),
          Map.entry(int.class, 0),
          Map.entry(Integer.class, 0),
          Map.entry(long.class, 0L),
          Map.entry(Long.class, 0L),
          Map.entry(BigDecimal.class, BigDecimal.ZERO),
          Map.entry(Instant.class, Instant.EPOCH),
          Map.entry(LocalDate.class, LocalDate.EPOCH),
          Map.entry(LocalTime.class, LocalTime.MIDNIGHT),
          Map.entry(Span.class, Span.parse("PT0S")),
          Map.entry(CouponCode.class, new CouponCode("?")),
          // It has the most decimals, so no amount is blamed for its currency's fault.
          Map.entry(Currency.class, Currency.getInstance("CLF")),
          Map.entry(Value.class, Value.of(false)),
          Map.entry(JsonNode.class, JsonNodeFactory.instance.objectNode()));

  private static final ClassValue<Map<String, Object>> CONSTANTS =
      new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
          Map<String, Object> byName = new LinkedHashMap<>();
          for (Object constant : type.getEnumConstants()) {
            byName.put(Json.MAPPER.valueToTree(constant).asText(), constant);
          }
          return byName;
        }
      };

  static boolean handles(Class<?> type) {
    return type.isEnum() || BLANKS.containsKey(type);
  }

  static Object blank(Class<?> type) {
    return type.isEnum() ? type.getEnumConstants()[0] : Objects.requireNonNull(BLANKS.get(type));
  }

  Object read(JsonNode node, Class<?> type, Shape.Field field) {
    if (type == String.class) {
      ShopId id = field.shopId();
      return id != null ? ShopIds.check(text(node), id.maxLength()) : prose(text(node), field);
    } else if (type == int.class || type == Integer.class) {
      long min = Math.max(field.min(), Integer.MIN_VALUE);
      return (int) whole(node, min, Math.min(field.max(), Integer.MAX_VALUE));
    } else if (type == long.class || type == Long.class) {
      return whole(node, field.min(), field.max());
    } else if (type == boolean.class || type == Boolean.class) {
      return truth(node);
    } else if (type == BigDecimal.class) {
      return within(decimal(node), field.min(), field.max());
    } else if (type == Value.class) {
      return value(node);
    } else if (type == JsonNode.class) {
      return node;
    } else if (type.isEnum()
        && node.isBoolean()
        && CONSTANTS.get(type).containsKey(node.asText())) {
      // A choice may have true and false among its values.
      return parse(node.asText(), type, field);
    }
    return parse(text(node), type, field);
  }

  private Object parse(String text, Class<?> type, Shape.Field field) {
    if (type == CouponCode.class) {
      return new CouponCode(shortText(text));
    } else if (type == Currency.class) {
      return Currencies.parse(text);
    } else if (type == Instant.class) {
      return Instants.parse(shortText(text), zone, field.endOfDay());
    } else if (type == LocalDate.class) {
      return LocalDate.ofInstant(Instants.parse(shortText(text), zone, false), zone);
    } else if (type == Span.class) {
      return Span.parse(text);
    } else if (type == LocalTime.class) {
      return clockTime(text);
    }
    Object constant = CONSTANTS.get(type).get(text);
    if (constant == null) {
      throw new InvalidValue(
          ProblemCode.NOT_A_CHOICE.of(
              "must be one of " + String.join(", ", CONSTANTS.get(type).keySet())));
    }
    return constant;
  }

  private static String text(JsonNode node) {
    if (!node.isTextual()) {
      throw refusal("must be text");
    }
    return node.textValue();
  }

  private Value value(JsonNode node) {
    if (node.isNumber()) {
      return Value.of(within(decimal(node), -Money.MAX_MINOR, Money.MAX_MINOR));
    } else if (node.isBoolean()) {
      return Value.of(node.booleanValue());
    } else if (node.isTextual()) {
      return Value.of(word(node));
    } else if (!node.isArray()
        || node.size() > MAX_TEXTS
        || !node.valueStream().allMatch(JsonNode::isTextual)) {
      throw refusal(
          "must be a text, a number, a boolean or a list of up to " + MAX_TEXTS + " texts");
    }
    return Value.of(node.valueStream().map(Scalars::word).toList());
  }

  private static String word(JsonNode node) {
    String text = node.textValue();
    if (CodePoints.count(text) > MAX_WORD
        || text.indexOf(0) >= 0
        || !CodePoints.isWellFormed(text)) {
      throw new InvalidValue(
          ProblemCode.TOO_LONG.of(
              "must be valid Unicode text of at most " + MAX_WORD + " characters, without NUL",
              MAX_WORD));
    }
    return text;
  }

  private static String shortText(String text) {
    if (text.length() > MAX_TEXT) {
      throw new InvalidValue(ProblemCode.TOO_LONG.of("is far too long", MAX_TEXT));
    }
    return text;
  }

  private static String prose(String text, Shape.Field field) {
    // On a list, the field's sizes are those of the list.
    boolean sized = field.type() == String.class;
    int most = sized && field.maxSize() != Integer.MAX_VALUE ? field.maxSize() : MAX_TEXT;
    if (CodePoints.count(text) > most) {
      throw new InvalidValue(
          ProblemCode.TOO_LONG.of("must have at most " + most + " characters", most));
    }
    if (text.isBlank() && (!sized || field.required() || field.minSize() > 0)) {
      throw new InvalidValue(ProblemCode.REQUIRED.of("must not be blank"));
    }
    if (sized && CodePoints.count(text) < field.minSize()) {
      throw new InvalidValue(
          ProblemCode.TOO_SHORT.of(
              "must have at least " + field.minSize() + " characters", field.minSize()));
    }
    if (text.indexOf(0) >= 0 || !CodePoints.isWellFormed(text)) {
      throw new InvalidValue(
          ProblemCode.NOT_PRINTABLE.of("must be valid Unicode text, without NUL"));
    }
    return text;
  }

  private static LocalTime clockTime(String text) {
    if (text.equals("24:00")) {
      return LocalTime.MIDNIGHT;
    }
    if (!CLOCK_TIME.matcher(text).matches()) {
      throw new InvalidValue(ProblemCode.NOT_A_TIME.of("must be a time of day, such as 22:00"));
    }
    return LocalTime.parse(text);
  }

  private boolean truth(JsonNode node) {
    if (node.isBoolean()) {
      return node.booleanValue();
    }
    if (fromText && (node.asText().equals("true") || node.asText().equals("false"))) {
      return Boolean.parseBoolean(node.asText());
    }
    throw refusal("must be true or false");
  }

  private long whole(JsonNode node, long min, long max) {
    if (node.isInt() && node.intValue() >= min && node.intValue() <= max) {
      return node.intValue();
    }
    BigDecimal number = decimal(node);
    if (number.scale() > 0) {
      throw new InvalidValue(ProblemCode.NOT_WHOLE.of("must be a whole number"));
    }
    return within(number, min, max).longValueExact();
  }

  private static BigDecimal within(BigDecimal number, long min, long max) {
    if (number.compareTo(BigDecimal.valueOf(min)) < 0) {
      throw new InvalidValue(ProblemCode.AT_LEAST.of("must be at least " + min, min));
    }
    if (number.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw new InvalidValue(ProblemCode.AT_MOST.of("must be at most " + max, max));
    }
    return number;
  }

  /** Without trailing zeros, so that 20 and 20.00 are equal. */
  private BigDecimal decimal(JsonNode node) {
    BigDecimal sent = number(node);
    // An exponent such as 100e2147483647 must never be expanded, and overflows when it is raised.
    BigDecimal number =
        sent.scale() < -MAX_DIGITS && sent.signum() != 0 ? sent : sent.stripTrailingZeros();
    if (Math.abs((long) number.scale()) > MAX_DIGITS || number.precision() > MAX_DIGITS) {
      throw new InvalidValue(ProblemCode.TOO_BIG.of("has too many digits"));
    }
    return number.scale() < 0 ? number.setScale(0) : number;
  }

  private BigDecimal number(JsonNode node) {
    if (node.isNumber()) {
      return node.decimalValue();
    }
    if (!fromText || !node.asText().matches("-?\\d{1,40}(\\.\\d{1,40})?")) {
      throw new InvalidValue(ProblemCode.NOT_A_NUMBER.of("must be a number"));
    }
    return new BigDecimal(node.asText());
  }

  private static IllegalArgumentException refusal(String message) {
    return new IllegalArgumentException(message);
  }
}
