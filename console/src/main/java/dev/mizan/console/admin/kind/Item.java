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
    @JsonAlias("redeemedCount") @Nullable Long usedCount,
    long reservedCount,
    @JsonAlias({"maxUses", "stock"}) @Nullable Long usageLimit,
    @Nullable List<LimitUse> limitUsage,
    @Nullable String type,
    @Nullable BigDecimal value,
    @Nullable BigDecimal maxDiscount,
    @Nullable List<Part> get,
    @Nullable Instant failingSince,
    @Nullable BigDecimal spent,
    @Nullable BigDecimal reserved,
    @Nullable BigDecimal budget,
    @Nullable String currency,
    @Nullable Long availableStock,
    @Nullable List<Variant> variants) {

  private static final int MOST_PRICES = 3;
  private static final int NEARLY_SPENT_PERCENT = 80;

  public record Schedule(List<String> days) {}

  /** How much is taken of a limit that all customers share. */
  public record LimitUse(String counts, @Nullable String every, long max, long taken) {}

  public record Part(long qty) {}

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

  /** By its own fields alone. */
  public Status status(Kind kind, Instant now) {
    Status status = statusWithAnyBudget(kind, now);
    return status.state() == State.LIVE && isBudgetGone()
        ? status.becomes(State.USED_UP, null)
        : status;
  }

  /** A coupon whose budget is spent still unlocks what stands behind its code. */
  public Status statusWithAnyBudget(Kind kind, Instant now) {
    Status live = new Status(State.LIVE, null, startAt, endAt);
    if (kind.isSwitchable() && !isActive) {
      return live.becomes(State.OFF, null);
    }
    if (!kind.isTimed()) {
      return live.becomes(failingSince == null ? State.ON : State.FAILING, null);
    }
    if (endAt != null && now.isAfter(endAt)) {
      return live.becomes(State.ENDED, null);
    }
    if (startAt != null && now.isBefore(startAt)) {
      return live.becomes(State.SCHEDULED, null);
    }
    List<LimitUse> full = sharedLimits().stream().filter(this::hasNoRoom).toList();
    if ((usageLimit != null && usedCount != null && usedCount + reservedCount >= usageLimit)
        || full.stream().anyMatch(limit -> limit.every() == null)) {
      return live.becomes(State.USED_UP, null);
    }
    return full.isEmpty() ? live : live.becomes(State.USED_UP, Status.Cause.UNTIL_NEXT_PERIOD);
  }

  public List<LimitUse> sharedLimits() {
    return limitUsage == null ? List.of() : limitUsage;
  }

  /** A deal is given in whole sets. */
  private boolean hasNoRoom(LimitUse limit) {
    long least =
        limit.counts().equals("units") && get != null ? get.stream().mapToLong(Part::qty).sum() : 1;
    return limit.max() - limit.taken() < Math.max(1, least);
  }

  /** A fixed amount is given whole or not at all, so less than that is as good as nothing. */
  private boolean isBudgetGone() {
    if (budget == null || spent == null || reserved == null) {
      return false;
    }
    BigDecimal left = budget.subtract(spent).subtract(reserved);
    boolean fixed = "fixed".equals(type) || "FIXED_OFF".equals(type);
    BigDecimal least = maxDiscount == null || value == null ? value : value.min(maxDiscount);
    return left.signum() <= 0 || (fixed && least != null && left.compareTo(least) < 0);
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
