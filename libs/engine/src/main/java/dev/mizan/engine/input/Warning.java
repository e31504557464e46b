package dev.mizan.engine.input;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Something about an accepted write that its author may not have meant. */
public record Warning(
    Code code,
    @Schema(description = "Its path in the request's body") String field,
    String message,
    @Schema(description = "The promotions, or the unknown values, that it is about")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable List<String> names) {

  public Warning(Code code, String field, String message) {
    this(code, field, message, null);
  }

  public enum Code {
    FIELD_IGNORED,
    GIFT_WITHOUT_STOCK,
    UNKNOWN_PRODUCT,
    UNKNOWN_VARIANT,
    UNKNOWN_SKU,
    UNKNOWN_CATEGORY,
    UNKNOWN_BRAND,
    UNKNOWN_PROMOTION,
    UNKNOWN_TIER,
    UNKNOWN_CUSTOMER,
    UNKNOWN_SEGMENT,
    DISPLACES_CAMPAIGN,
    DISPLACED_BY_CAMPAIGN,
    /** A higher tier gives less than a lower one. */
    TIER_FALLS,
    /** A fixed amount is as large as the spend that earns it. */
    TIER_EXCEEDS_SPEND,
    /** Released, and never sent: a promotion that loses its coupon stops. */
    RULE_CODE_UNLIMITED,
    /** A promotion gives nothing, because a coupon or a group that it needs is missing. */
    PROMOTION_STOPPED,
    /** A service that was needed for a check did not answer. */
    NOT_CHECKED
  }

  public static Warning ignored(String field, String why) {
    return new Warning(Code.FIELD_IGNORED, field, field + " does nothing " + why);
  }

  public static Warning stopped(String field, String what, String until) {
    return new Warning(Code.PROMOTION_STOPPED, field, what + " gives nothing until " + until);
  }

  /** Something that has no name adds none. */
  public Warning naming(@Nullable String name) {
    return name == null ? this : new Warning(code, field, message, List.of(name));
  }

  public static Warning noStock(String field) {
    return new Warning(
        Code.GIFT_WITHOUT_STOCK,
        field,
        "The gift has no stock, so a checkout that earns it is refused unless it declines gifts");
  }
}
