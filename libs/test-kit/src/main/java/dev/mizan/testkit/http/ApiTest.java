package dev.mizan.testkit.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;

/**
 * A test that shares a running API with others. It uses ids of its own, and undoes whatever could
 * touch another's cart.
 */
public abstract class ApiTest {
  protected final Callers callers;
  protected final Api anonymous;
  protected final Api merchant;

  private final List<Runnable> undoSteps = new ArrayList<>();

  protected ApiTest(Callers callers) {
    this.callers = callers;
    this.anonymous = callers.anonymous();
    this.merchant = callers.merchant();
  }

  /** An id, or a coupon's code, that no other test has. */
  protected static String unique(String prefix) {
    return prefix + "-" + UUID.randomUUID().toString().substring(0, 8).toUpperCase(Locale.ROOT);
  }

  /** Creates an admin resource that is deleted after the test, and returns its id. */
  protected String createForThisTest(String collection, Object body, Object... values) {
    String id = merchant.post(collection, body, values).id();
    afterThisTest(() -> merchant.delete(collection + "/" + id));
    return id;
  }

  /** Patches a service's settings, and takes those fields back to what they were after the test. */
  protected void setForThisTest(String settings, String patch, Object... values) {
    ObjectNode change = Json.object(patch, values);
    JsonNode before = merchant.get(settings).data();
    afterThisTest(
        () -> {
          // Defaults first, since a merge patch would keep the keys that the test added.
          ObjectNode undo = Json.MAPPER.createObjectNode();
          change.fieldNames().forEachRemaining(undo::putNull);
          JsonNode defaults = merchant.patch(settings, undo).data();
          undo.removeAll();
          change
              .propertyStream()
              .map(Map.Entry::getKey)
              .filter(field -> !before.path(field).equals(defaults.path(field)))
              .forEach(field -> undo.set(field, before.get(field)));
          if (!undo.isEmpty()) {
            merchant.patch(settings, undo).data();
          }
          settleDefinitions();
        });
    merchant.patch(settings, change).data();
    settleDefinitions();
  }

  /** Returns once every replica has every definition so far. A single one always has. */
  protected void settleDefinitions() {}

  /** Runs after the test however it ends, the last one given first. */
  protected void afterThisTest(Runnable undo) {
    undoSteps.add(0, undo);
  }

  @AfterEach
  protected void undo() {
    undoSteps.forEach(Runnable::run);
    undoSteps.clear();
  }

  /** The route refuses every caller who lacks the role, or a good token. */
  protected void assertNeedsRole(String role, String method, String path) {
    assertNeedsOneOf(List.of(role), method, path);
  }

  protected void assertNeedsOneOf(List<String> roles, String method, String path) {
    assertRefusesBadTokens(roles, method, path);
    List<String> others = new ArrayList<>(Callers.MERCHANT_ROLES);
    others.removeAll(roles);
    Api wrongRole = callers.signedIn("{sub: 'intruder', roles: ?}", others);
    wrongRole.raw(method, path, "application/json", "{}").error(403, "FORBIDDEN");
  }

  /** The route refuses no token, one for another audience, an expired one and a forged one. */
  protected void assertNeedsSignIn(String method, String path) {
    assertRefusesBadTokens(List.of(), method, path);
  }

  private void assertRefusesBadTokens(List<String> roles, String method, String path) {
    String good = callers.token("{sub: 'intruder', roles: ?}", roles);
    String other = callers.token("{sub: 'other'}");
    String forged =
        good.substring(0, good.lastIndexOf('.')) + other.substring(other.lastIndexOf('.'));
    for (Api caller :
        List.of(
            anonymous,
            callers.signedIn("{sub: 'intruder', roles: ?, audience: 'another-api'}", roles),
            callers.signedIn("{sub: 'intruder', roles: ?, expiresIn: -600}", roles),
            anonymous.withToken(forged))) {
      caller.raw(method, path, "application/json", "{}").error(401, "UNAUTHORIZED");
    }
  }
}
