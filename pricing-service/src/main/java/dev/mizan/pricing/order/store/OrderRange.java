package dev.mizan.pricing.order.store;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.web.api.Listing;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The orders that were placed between two instants, both included. */
public record OrderRange(
    Instant from,
    @EndOfDay Instant to,
    @Nullable String cursor,
    @Min(1) @Max(Listing.MAX_LIMIT) @Default("1000") int limit)
    implements Body {

  @Override
  public void check(Problems problems, Shop shop) {
    query().check(problems, shop);
  }

  public OrderQuery query() {
    return new OrderQuery(null, null, from, to, cursor, limit, null, null);
  }
}
