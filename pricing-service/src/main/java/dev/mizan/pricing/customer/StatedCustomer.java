package dev.mizan.pricing.customer;

import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.input.Value;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Each field that is sent stands in for the stored one. Without an id the buyer is a guest, and
 * only the account's type is read.
 */
public record StatedCustomer(
    @Size(min = 1, max = CustomerProfile.MAX_ID) @Nullable String id,
    @Nullable AccountType accountType,
    @ShopId @Size(max = CustomerProfile.MAX_SEGMENTS) @Nullable List<String> segments,
    @Size(max = 50) @Nullable Map<String, Value> attributes,
    @Nullable LocalDate birthday,
    @Min(0) @Nullable Long orderCount,
    @Nullable BigDecimal spend,
    @Nullable Instant lastOrderAt)
    implements Body {

  @Override
  public void check(Problems problems, Shop shop) {
    problems.amount("spend", spend, shop.currency());
    if (id != null && problems.isSound("id")) {
      problems.attempt("id", () -> CustomerProfile.checkId(id));
    }
  }

  public Customer over(Customer stored) {
    Customer.Profile profile = stored.profile();
    Customer.History history = stored.history();
    return stored
        .with(
            new Customer.Profile(
                Objects.requireNonNullElse(segments, profile.segments()),
                Objects.requireNonNullElse(attributes, profile.attributes()),
                birthday == null ? profile.birthday() : birthday))
        .with(
            new Customer.History(
                Objects.requireNonNullElse(orderCount, history.orderCount()),
                Objects.requireNonNullElse(spend, history.spend()),
                lastOrderAt == null ? history.lastOrderAt() : lastOrderAt,
                history.everConfirmed()));
  }
}
