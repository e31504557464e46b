package dev.mizan.console.admin.parts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.combining.Exclusions;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.editor.Store;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Refused;
import dev.mizan.console.api.Written;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes a promotion together with its parts. The parts go first, so a try that stops half way is
 * finished by the next. Until then it gives no more than it did, since it needs all its parts.
 */
@Singleton
public record JointWrites(Api api, Store store, Parts parts, Exclusions exclusions) {
  static final List<String> TIMING = List.of("startAt", "endAt", "schedule");

  /**
   * Joins new parts to the promotion that was made with them.
   *
   * @param made a coupon, and then any gift rule, which names that coupon already
   */
  public void link(List<Shown> made, Shown whole) {
    for (Shown part : made) {
      ObjectNode changes = changesFor(part, whole, whole.document());
      if (part.kind().equals(PromotionKinds.COUPONS)) {
        changes
            .putObject("partOf")
            .put("kind", whole.kind().slug().replaceFirst("s$", ""))
            .put("id", whole.item().id());
      }
      if (!changes.isEmpty()) {
        Answer<Written<JsonNode>> linked = write(part, changes);
        // It is stale where another try of the same form has linked it.
        if (linked.refusal().filter(Failure::isStale).isEmpty()) {
          linked.orThrow();
        }
      }
    }
  }

  /** The fields of a part that only its whole may change. */
  public static Stream<String> governedBy(Shown whole) {
    return Stream.concat(
        Stream.of("isActive", "code", "couponCode"),
        Parts.isChallenge(whole) ? Stream.empty() : TIMING.stream());
  }

  /**
   * @param version the one that the page saw
   */
  public Answer<Written<JsonNode>> patch(Shown stored, long version, ObjectNode changes) {
    List<Shown> changed = new ArrayList<>();
    try {
      if (changes.has("isActive")) {
        parts.requireTheirRole(stored);
      }
      List<Shown> own = ownParts(stored, version);
      ObjectNode after = Documents.patched(stored.document(), changes);
      for (Shown part : own) {
        ObjectNode following = changesFor(part, stored, after);
        if (!following.isEmpty()) {
          changed.add(part);
          write(part, following).orThrow();
        }
      }
      Written<JsonNode> saved =
          store.patch(stored.kind(), stored.item().id(), version, changes).orThrow();
      if (!Parts.isChallenge(stored)
          && stored.document().hasNonNull("couponCode")
          && !after.has("couponCode")) {
        own.forEach(
            part -> api.delete(part.kind().itemPath(), part.item().id()).as(JsonNode.class));
      }
      renameAround(stored, store.shown(stored.kind(), saved.value(), List.of()));
      return new Answer.Ok<>(saved);
    } catch (Refused refused) {
      Failure failure = refused.failure();
      // Without an answer the write may have been made, and its parts are right as they are.
      if (failure.status() < 500) {
        changed.forEach(part -> restore(part, stored));
      }
      return new Answer.Failed<>(changed.isEmpty() ? failure : aboutTheWhole(failure));
    }
  }

  public Answer<Written<JsonNode>> delete(Shown stored, long version) {
    parts.requireTheirRole(stored);
    List<Shown> own = ownParts(stored, version);
    // From the last, since each part is found through the one before it.
    for (int i = own.size() - 1; i >= 0; i--) {
      api.delete(own.get(i).kind().itemPath(), own.get(i).item().id()).as(JsonNode.class).orThrow();
    }
    Answer<Written<JsonNode>> deleted =
        api.delete(stored.kind().itemPath(), stored.item().id())
            .ifMatch(version)
            .written(JsonNode.class);
    if (deleted.refusal().isEmpty()) {
      exclusions.forget(stored);
    }
    return deleted;
  }

  /** None for a stale page, whose write will be refused. */
  private List<Shown> ownParts(Shown stored, long version) {
    if (version != stored.item().version()) {
      return List.of();
    }
    return Stream.concat(Stream.of(parts.of(stored)), parts.earlierPrizes(stored).stream())
        .flatMap(own -> unlessShared(own, stored).stream())
        .toList();
  }

  /**
   * A coupon that others have come to use is set free, so that they do not stop with this
   * promotion.
   */
  private List<Shown> unlessShared(List<Shown> own, Shown stored) {
    if (own.isEmpty() || !parts.isShared(own.get(0), stored)) {
      return own;
    }
    write(own.get(0), Documents.empty().putNull("partOf")).orThrow();
    return List.of();
  }

  /** A prize keeps no dates, since it may be earned on the card's last day. */
  private static ObjectNode changesFor(Shown part, Shown whole, JsonNode after) {
    JsonNode present = part.document();
    ObjectNode wanted = present.deepCopy();
    wanted.put("isActive", after.path("isActive").asBoolean());
    if (!Parts.isChallenge(whole)) {
      TIMING.forEach(field -> wanted.set(field, after.get(field)));
      if (after.hasNonNull("couponCode")) {
        wanted.set("code", after.get("couponCode"));
      }
    }
    if (present.path("name").equals(whole.document().path("name"))) {
      wanted.set("name", after.get("name"));
    }
    return Documents.difference(present, wanted);
  }

  /** Its own group bears its name, and so does the coupon of a prize that is a gift. */
  private void renameAround(Shown before, Shown after) {
    exclusions.rename(before, after);
    JsonNode owner = before.document().path("partOf");
    if (owner.path("kind").asText().equals("coupon") && !before.title().equals(after.title())) {
      parts
          .read(PromotionKinds.COUPONS, owner.path("id").asText())
          .filter(coupon -> coupon.title().equals(before.title()))
          .ifPresent(coupon -> write(coupon, Documents.empty().put("name", after.title())));
    }
  }

  /** To what the whole is now, which a colleague may just have saved. */
  private void restore(Shown part, Shown whole) {
    Shown present = parts.read(part.kind(), part.item().id()).orElse(null);
    Shown current = parts.read(whole.kind(), whole.item().id()).orElse(null);
    if (present != null && current != null) {
      ObjectNode back = changesFor(present, whole, current.document());
      back.remove("name");
      if (current.item().version() == whole.item().version()) {
        back.set("name", part.document().get("name"));
      }
      write(present, back);
    }
  }

  /** A coupon's {@code code} is its promotion's {@code couponCode}. */
  public static Failure aboutTheWhole(Failure failure) {
    JsonNode details = failure.details().deepCopy();
    for (JsonNode problem : details) {
      if (problem instanceof ObjectNode named && named.path("field").asText().equals("code")) {
        named.put("field", "couponCode");
      }
    }
    return new Failure(failure.status(), failure.code(), failure.message(), details);
  }

  private Answer<Written<JsonNode>> write(Shown part, ObjectNode changes) {
    return store.patch(part.kind(), part.item().id(), part.item().version(), changes);
  }
}
