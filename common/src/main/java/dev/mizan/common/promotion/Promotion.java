package dev.mizan.common.promotion;

import dev.mizan.common.input.Body;
import dev.mizan.common.shop.Shop;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A promotion as a merchant writes it, saved or as a draft. Its amounts are in major units. */
public interface Promotion<T extends Terms> extends Body {
  int MAX_TARGETS = 10_000;
  int MAX_NAME = 200;
  int MAX_QUANTITY = 1_000_000;

  @Nullable String name();

  Lifetime lifetime();

  T terms(String id, Instant createdAt, Shop shop);
}
