package dev.mizan.promotions.groups;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.promotion.Group;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Says which promotions combine. The shopper gets the best that the groups allow. */
public record PromotionGroup(
    @Size(max = 200) @Nullable String name,
    @Schema(description = "How many of its members one cart may get") @Min(1) @Nullable Integer max,
    @Schema(description = "Groups that it does not combine with; it works both ways")
        @ShopId
        @Size(max = Group.MOST_LINKED)
        @Default("[]")
        List<String> notWith)
    implements Body {
  /** In the whole shop. A quote that touches any group is sent them all. */
  static final int MOST_IN_NOT_WITH = 120;
}
