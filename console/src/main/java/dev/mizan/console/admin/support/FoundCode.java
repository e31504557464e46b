package dev.mizan.console.admin.support;

import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.visit.Links;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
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
    return api.get("/admin/coupons/lookup").query("code", code).as(FoundCode.class);
  }

  public String link() {
    return "/console/code?code=" + Links.encode(code);
  }

  public String tone() {
    return state.equals("available") ? "success" : "warning";
  }
}
