package dev.mizan.pricing.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.common.api.BodyOf;
import dev.mizan.common.input.Body;
import dev.mizan.common.input.Default;
import dev.mizan.common.promotion.Campaign;
import dev.mizan.common.promotion.Coupon;
import dev.mizan.common.promotion.GiftRule;
import dev.mizan.common.promotion.Offer;
import dev.mizan.common.promotion.Rule;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Drafts as a request holds them. {@link DraftReader} reads each. */
@Schema(
    description =
        "Unsaved promotions, each as its admin route takes it. One with an id stands in for that one")
public record DraftBodies(
    @Size(max = MOST) @Default("[]") @BodyOf(Rule.class) List<JsonNode> rules,
    @Size(max = MOST) @Default("[]") @BodyOf(Campaign.class) List<JsonNode> campaigns,
    @Size(max = MOST) @Default("[]") @BodyOf(Coupon.class) List<JsonNode> coupons,
    @Size(max = MOST) @Default("[]") @BodyOf(Offer.class) List<JsonNode> offers,
    @Size(max = MOST) @Default("[]") @BodyOf(GiftRule.class) List<JsonNode> gifts)
    implements Body {

  static final int MOST = 100;
}
