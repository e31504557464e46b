package dev.mizan.console.admin.kind;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.api.ApiJson;
import dev.mizan.console.language.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What names a stored thing of any kind, and tells its state and its use. */
public record Item(
    String id,
    long version,
    Instant createdAt,
    @JsonAlias({"title", "url"}) @Nullable String name,
    @JsonAlias("titleHe") @Nullable String nameHe,
    @JsonAlias("titleAr") @Nullable String nameAr,
    @Nullable String code,
    boolean issuedOnly,
    @JsonProperty("isActive") @JsonAlias("active") boolean isActive,
    @Nullable Instant startAt,
    @Nullable Instant endAt,
    @Nullable Schedule schedule,
    @Nullable Long usedCount,
    long reservedCount,
    @JsonAlias("maxUses") @Nullable Long usageLimit,
    @Nullable BigDecimal spent,
    @Nullable BigDecimal reserved,
    @Nullable BigDecimal budget,
    @Nullable String currency,
    @Nullable Long availableStock,
    @Nullable List<Variant> variants) {

  private static final int MOST_PRICES = 3;
  private static final int NEARLY_SPENT_PERCENT = 80;

  public record Schedule(List<String> days) {}

  public record Variant(List<Price> prices) {}

  public record Price(@Nullable String currency, BigDecimal amount) {}

  public static Item of(JsonNode document) {
    return ApiJson.MAPPER.convertValue(document, Item.class);
  }

  public String title(Kind kind, Words words) {
    // Nobody is given the own code of a coupon that only its issued codes open.
    String title =
        code == null || (issuedOnly && name != null) ? words.pick(name, nameHe, nameAr) : code;
    if (title.isEmpty()) {
      return kind.isNamed() ? id : words.say("admin.unnamed");
    }
    return title;
  }

  public State state(Kind kind, Instant now) {
    if (!isActive) {
      return State.OFF;
    }
    if (!kind.isTimed()) {
      return State.ON;
    }
    if (endAt != null && now.isAfter(endAt)) {
      return State.ENDED;
    }
    if (startAt != null && now.isBefore(startAt)) {
      return State.SCHEDULED;
    }
    boolean noUseLeft =
        usageLimit != null && usedCount != null && usedCount + reservedCount >= usageLimit;
    return noUseLeft || budgetPercent() >= 100 ? State.USED_UP : State.LIVE;
  }

  /** How much of its budget is spent or promised, rounded down; 0 without a budget. */
  public int budgetPercent() {
    if (budget == null || spent == null || reserved == null) {
      return 0;
    }
    BigDecimal taken = spent.add(reserved);
    return taken.compareTo(budget) >= 0
        ? 100
        : taken.movePointRight(2).divide(budget, 0, RoundingMode.DOWN).intValue();
  }

  public boolean hasSpent() {
    return spent != null && spent.signum() > 0;
  }

  public boolean hasReserved() {
    return reserved != null && reserved.signum() > 0;
  }

  public boolean isNearlySpent() {
    return budgetPercent() >= NEARLY_SPENT_PERCENT;
  }

  /** The first few of a product's. */
  public List<Price> prices() {
    return Stream.ofNullable(variants)
        .flatMap(List::stream)
        .flatMap(variant -> variant.prices().stream())
        .distinct()
        .limit(MOST_PRICES)
        .toList();
  }
}
