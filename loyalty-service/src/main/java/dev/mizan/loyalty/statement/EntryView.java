package dev.mizan.loyalty.statement;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.loyalty.ledger.Cause;
import dev.mizan.loyalty.ledger.Entry;
import dev.mizan.loyalty.ledger.EntryType;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A line of a customer's history. */
public record EntryView(
    String id,
    EntryType type,
    @Schema(description = "Signed. All of a wallet's add up to what is available") long points,
    @Schema(description = "What was available after it") long balance,
    @Nullable String orderId,
    @Schema(description = "An adjustment's reason, a review's product or a bonus campaign's name")
        @Nullable String note,
    @Schema(description = "Who made an adjustment. Only the admin route shows it")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable String by,
    Instant at) {

  static EntryView of(String customerId, Entry entry) {
    Cause cause = entry.cause();
    return new EntryView(
        Entry.id(customerId, entry.sequence()),
        entry.type(),
        entry.points(),
        entry.balance(),
        cause.orderId(),
        cause.note(),
        cause.by(),
        entry.at());
  }

  EntryView forCustomer() {
    return new EntryView(id, type, points, balance, orderId, note, null, at);
  }
}
