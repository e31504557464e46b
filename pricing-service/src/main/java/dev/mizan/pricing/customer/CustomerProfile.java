package dev.mizan.pricing.customer;

import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CodePoints;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What the shop knows of a customer, for conditions to test. */
public record CustomerProfile(
    @Size(max = 200) @Nullable String name,
    @Size(max = 320) @Nullable String email,
    @Size(max = 50) @Nullable String phone,
    @Nullable LocalDate birthday,
    @ShopId @Size(max = MAX_SEGMENTS) @Default("[]") List<String> segments,
    @Size(max = 50) @Default("{}") Map<String, Value> attributes,
    @Nullable EarlierOrders earlierOrders)
    implements Body {
  public static final int MAX_ID = 255;
  public static final int MAX_SEGMENTS = 200;

  /** From before Mizan. They add to the customer's history. */
  public record EarlierOrders(
      @Min(0) @Max(1_000_000_000) @Default("0") long count,
      @Schema(description = "In the shop's currency") @Default("0") BigDecimal spend,
      @Nullable Instant lastAt)
      implements Body {
    @Override
    public void check(Problems problems, Shop shop) {
      problems.amount("spend", spend, shop.currency());
    }
  }

  /**
   * @throws IllegalArgumentException with a message for the user
   */
  public static String checkId(String id) {
    if (id.isEmpty()
        || CodePoints.count(id) > MAX_ID
        || !CodePoints.isWellFormed(id)
        || id.chars().anyMatch(Character::isISOControl)) {
      throw new InvalidValue(
          ProblemCode.TOO_LONG.of("must have 1 to " + MAX_ID + " printable characters", MAX_ID));
    }
    return id;
  }

  public Customer.Profile facts() {
    return new Customer.Profile(segments, attributes, birthday);
  }

  public Customer.History addedTo(Customer.History own) {
    if (earlierOrders == null) {
      return own;
    }
    Instant last =
        Stream.of(own.lastOrderAt(), earlierOrders.lastAt())
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .orElse(null);
    return new Customer.History(
        own.orderCount() + earlierOrders.count(),
        own.spend().add(earlierOrders.spend()),
        last,
        own.everConfirmed());
  }
}
