package dev.mizan.loyalty;

import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.contracts.codes.CodeWithdrawal;
import dev.mizan.engine.points.Gives;
import dev.mizan.loyalty.issuing.CodeIssuer;
import dev.mizan.web.api.ApiError;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Stands in for the coupon service, which gives one code for each request's id. */
public final class PaperCodes implements CodeIssuer {
  public final Map<String, CodeIssue> issued = new ConcurrentHashMap<>();

  /** By id, the codes that an order has. */
  public final Map<String, CodeWithdrawal.Outcome> used = new ConcurrentHashMap<>();

  public final Set<String> withdrawn = ConcurrentHashMap.newKeySet();
  public volatile boolean down;
  public volatile boolean live = true;
  public volatile boolean exists = true;

  @Override
  public CodeIssue.Answer issue(CodeIssue request) {
    failIfDown();
    if (live) {
      issued.putIfAbsent(request.id(), request);
    }
    return new CodeIssue.Answer(
        issued.containsKey(request.id()) ? "CODE-" + request.id() : null, null);
  }

  @Override
  public CodeWithdrawal.Outcome withdraw(String issueId) {
    failIfDown();
    withdrawn.add(issueId);
    return used.getOrDefault(issueId, CodeWithdrawal.Outcome.WITHDRAWN);
  }

  /** These coupons have no own code. */
  @Override
  public void closeOwnCode(Gives prize) {}

  /** The ids of the codes that were given and not withdrawn, oldest first. */
  public List<String> standing() {
    return issued.keySet().stream().filter(id -> !withdrawn.contains(id)).sorted().toList();
  }

  private void failIfDown() {
    if (down) {
      throw ApiError.unavailable("The coupon service");
    }
  }

  @Override
  public List<CodeIssue.Check> check(Set<String> couponIds) {
    failIfDown();
    return couponIds.stream().map(id -> new CodeIssue.Check(id, exists, exists && live)).toList();
  }
}
