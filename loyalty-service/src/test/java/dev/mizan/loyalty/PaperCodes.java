package dev.mizan.loyalty;

import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.loyalty.issuing.CodeIssuer;
import dev.mizan.web.api.ApiError;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Stands in for the coupon service, which gives one code for each request's id. */
public final class PaperCodes implements CodeIssuer {
  public final Map<String, CodeIssue> issued = new ConcurrentHashMap<>();
  public volatile boolean down;
  public volatile boolean live = true;

  @Override
  public CodeIssue.Answer issue(CodeIssue request) {
    if (check(request.couponId()).live()) {
      issued.putIfAbsent(request.id(), request);
    }
    return new CodeIssue.Answer(
        issued.containsKey(request.id()) ? "CODE-" + request.id() : null, null);
  }

  @Override
  public CodeIssue.Check check(String couponId) {
    if (down) {
      throw ApiError.unavailable("The coupon service");
    }
    return new CodeIssue.Check(couponId, true, live);
  }
}
