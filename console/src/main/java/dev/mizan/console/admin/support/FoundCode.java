package dev.mizan.console.admin.support;

import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Any code of a coupon: how it stands, and who used it. */
public record FoundCode(
    String code,
    String kind,
    String state,
    String couponId,
    @Nullable String couponName,
    @Nullable String customerId,
    @Nullable Instant endsAt,
    List<Use> uses) {

  public record Use(
      String orderId,
      String customerId,
      BigDecimal amount,
      String currency,
      Instant at,
      boolean confirmed) {
    public String orderNumber() {
      return orderId.substring(Math.max(0, orderId.length() - 8));
    }
  }

  static Answer<FoundCode> find(Api api, String code) {
    return api.post("/admin/coupons/lookup").body(Map.of("code", code)).as(FoundCode.class);
  }

  boolean isSecret() {
    return !kind.equals("own");
  }

  public String tone() {
    return state.equals("available") ? "success" : "warning";
  }
}
