package dev.mizan.coupon.codes;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.coupon.pools.CouponPools;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.model.Balance;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A coupon's single-use codes with their state, in the order in which they were added. */
@Singleton
public record CodeList(BulkCodes codes, CodeEnds ends, Holds holds, Clock clock) {
  public enum State {
    @JsonProperty("available")
    AVAILABLE,
    @JsonProperty("reserved")
    RESERVED,
    @JsonProperty("used")
    USED,
    @JsonProperty("expired")
    EXPIRED
  }

  public record Entry(
      String code,
      State state,
      Instant createdAt,
      String jobId,
      @Schema(description = "Its own end, where it was imported with one")
          @Nullable Instant endsAt) {}

  /**
   * @param jobId lists only the codes that this job added
   */
  public record Query(
      @Nullable String cursor,
      @Min(1) @Max(Listing.MAX_LIMIT) @Default("50") int limit,
      @Size(max = 24) @Nullable String jobId)
      implements Body {}

  private record Place(String batch, int index) {}

  private record Found(Place place, String code, Instant createdAt) {}

  Listing<Entry> page(String couponId, Query query) {
    Listing<Found> page = Listing.cut(find(couponId, query), query.limit(), Found::place);
    Function<Found, String> pool =
        found -> CouponPools.code(couponId, new CouponCode(found.code()));
    Function<String, Balance> balances =
        holds.balances(page.data().stream().map(pool).toList(), null);
    Map<String, Instant> ownEnds = new HashMap<>();
    page.data().stream()
        .collect(
            Collectors.groupingBy(
                found -> found.place().batch(),
                Collectors.mapping(Found::code, Collectors.toList())))
        .forEach((batchId, listed) -> ownEnds.putAll(ends.of(batchId, listed)));
    return page.map(
        found ->
            new Entry(
                found.code(),
                state(balances.apply(pool.apply(found)), ownEnds.get(found.code())),
                found.createdAt(),
                found.place().batch().split("/")[1],
                ownEnds.get(found.code())));
  }

  private List<Found> find(String couponId, Query query) {
    String range = couponId + "/" + (query.jobId() == null ? "" : query.jobId() + "/");
    Place after =
        query.cursor() == null ? new Place(range, -1) : Cursor.read(query.cursor(), Place.class);
    List<Found> found = new ArrayList<>();
    for (String from = after.batch(); found.size() <= query.limit(); ) {
      CodeBatch batch =
          codes.from(couponId, from).filter(next -> next.id().startsWith(range)).orElse(null);
      if (batch == null) {
        break;
      }
      int first = batch.id().equals(after.batch()) ? Math.max(0, after.index() + 1) : 0;
      for (int i = first; i < batch.size() && found.size() <= query.limit(); i++) {
        found.add(new Found(new Place(batch.id(), i), batch.codes().get(i), batch.createdAt()));
      }
      from = batch.id() + " ";
    }
    return found;
  }

  private State state(Balance balance, @Nullable Instant endsAt) {
    if (balance.taken() > 0) {
      return balance.used() > 0 ? State.USED : State.RESERVED;
    }
    return endsAt != null && clock.instant().isAfter(endsAt) ? State.EXPIRED : State.AVAILABLE;
  }
}
