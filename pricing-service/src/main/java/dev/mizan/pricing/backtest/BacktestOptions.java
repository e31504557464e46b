package dev.mizan.pricing.backtest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.simulation.DraftBodies;
import dev.mizan.pricing.simulation.DraftReader;
import dev.mizan.pricing.simulation.Drafts;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a backtest is asked. A range includes both its ends, and a bare date is that whole day. */
public record BacktestOptions(
    DraftBodies drafts,
    @Nullable Instant from,
    @EndOfDay @Nullable Instant to,
    @Schema(description = "Orders in others are skipped; by default the shop's")
        @Nullable Currency currency,
    @Schema(description = "With the drafts, every order that gains by it enters this code")
        @Nullable CouponCode couponCode,
    @Schema(description = "Tries the drafts as if they had no startAt and no endAt")
        @Default("false")
        boolean ignoreDates)
    implements Body {

  @Override
  public void check(Problems problems, Shop shop) {
    if (from != null && to != null && to.isBefore(from)) {
      problems.add("to", ProblemCode.BEFORE_START.of("must not be before from"));
    }
  }

  Currency currencyIn(Shop shop) {
    return currency == null ? shop.currency() : currency;
  }

  boolean covers(Instant at) {
    return (from == null || !at.isBefore(from)) && (to == null || !at.isAfter(to));
  }

  Drafts read(DraftReader reader) {
    DraftBodies tried =
        ignoreDates
            ? new DraftBodies(
                undated(drafts.rules()),
                undated(drafts.campaigns()),
                undated(drafts.coupons()),
                undated(drafts.offers()),
                undated(drafts.gifts()))
            : drafts;
    Drafts read = reader.read(tried, new Problems().in("drafts"));
    if (read.all().isEmpty() && couponCode == null) {
      throw new InvalidInput("drafts", "must hold at least one promotion");
    }
    return read;
  }

  private static List<JsonNode> undated(List<JsonNode> bodies) {
    return bodies.stream()
        .<JsonNode>map(
            body ->
                body instanceof ObjectNode object
                    ? object.deepCopy().remove(List.of("startAt", "endAt"))
                    : body)
        .toList();
  }
}
