package dev.mizan.pricing.order.store;

import dev.mizan.contracts.orders.OrderStatus;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.web.api.Listing;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The query of a list of orders. {@code from} and {@code to} are held against {@code createdAt}.
 */
public record OrderQuery(
    @Nullable OrderStatus status,
    @Nullable String customerId,
    @Nullable Instant from,
    @Nullable @EndOfDay Instant to,
    @Nullable String cursor,
    @Min(1) @Max(Listing.MAX_LIMIT) @Default("50") int limit,
    @Schema(description = "The shop's own number. Orders that were replaced have it too")
        @Nullable String externalId,
    @Schema(
            description =
                "An order's number, id or externalId, or its buyer's or recipient's phone or whole words of their name, or its buyer's id or email")
        @Size(max = 200)
        @Nullable String q)
    implements Body {

  @Override
  public void check(Problems problems, Shop shop) {
    if (from != null && to != null && to.isBefore(from)) {
      problems.add("to", ProblemCode.BEFORE_START.of("must not be before from"));
    }
  }
}
