package dev.mizan.loyalty.activity;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.input.Warning;
import dev.mizan.loyalty.campaign.BonusCampaign;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Something that a customer did in the shop, which may earn points. */
public record Activity(
    @Schema(description = "The same id counts once") @Size(max = 200) String id,
    @Schema(
            description = "REGISTERED, REVIEW_APPROVED, or the trigger of a bonus campaign",
            examples = "REGISTERED")
        @ShopId
        String type,
    @Size(max = MAX_CUSTOMER_ID) String customerId,
    @ShopId @Nullable String productId,
    @Default("false") boolean withMedia,
    @Schema(description = "With REGISTERED: the code of whoever invited the customer")
        @Nullable String referralCode,
    // Left out when null, so that the hashes under stored idempotency keys still match.
    @Schema(
            description =
                "With REGISTERED: when they joined, for their anniversaries; by default now")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable Instant joinedAt)
    implements Body {

  static final String REGISTERED = "REGISTERED";
  static final String REVIEW_APPROVED = "REVIEW_APPROVED";

  /** The longest subject that OpenID Connect allows. */
  static final int MAX_CUSTOMER_ID = 255;

  @Override
  public void check(Problems problems, Shop shop) {
    if (type.equals(REVIEW_APPROVED)) {
      problems.require("productId", productId, "for " + REVIEW_APPROVED);
    }
    if (type.equals(BonusCampaign.ORDER)) {
      problems.add("type", "must not be ORDER: orders earn by themselves");
    }
  }

  List<Warning> idleFields() {
    List<Warning> idle = new ArrayList<>();
    if (referralCode != null && !referralCode.isBlank() && !type.equals(REGISTERED)) {
      idle.add(Warning.ignored("referralCode", "unless the type is " + REGISTERED));
    }
    if (joinedAt != null && !type.equals(REGISTERED)) {
      idle.add(Warning.ignored("joinedAt", "unless the type is " + REGISTERED));
    }
    if (withMedia && !type.equals(REVIEW_APPROVED)) {
      idle.add(Warning.ignored("withMedia", "unless the type is " + REVIEW_APPROVED));
    }
    return idle;
  }
}
