package dev.mizan.console.admin.parts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.editor.Store;
import dev.mizan.console.admin.goal.Plan;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.kind.LoyaltyKinds;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.lookup.Lookups;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Listing;
import dev.mizan.console.api.Refused;
import dev.mizan.console.visit.Visit;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a promotion's parts, and a part's whole. A link counts only while both ends agree: the part
 * names its owner, and the owner uses it. So whatever has lost its owner is listed by itself. A
 * stamp card keeps the prizes that it gave earlier, since customers hold their codes. Templates
 * reach it as {@code inject:parts}.
 */
@Named
@Singleton
public record Parts(Api api, Store store, Visit visit) {
  /** Bounds the calls of one list. */
  private static final int MOST_READ = 50;

  /** Its coupon, and then that coupon's gift rule. */
  public List<Shown> of(Shown owner) {
    if (isCoupon(owner)) {
      return List.of();
    }
    return direct(owner)
        .flatMap(
            part ->
                Stream.concat(Stream.of(part), isChallenge(owner) ? direct(part) : Stream.empty()))
        .toList();
  }

  /** The prizes that a stamp card gave before its present one, each as {@link #of} lists it. */
  List<List<Shown>> earlierPrizes(Shown card) {
    String present = card.document().at("/gives/couponId").asText();
    return prizeIds(card).orThrow().stream()
        .filter(id -> !id.equals(present))
        .flatMap(this::prize)
        .map(coupon -> Stream.concat(Stream.of(coupon), direct(coupon)).toList())
        .toList();
  }

  /** Whether it has parts that the visitor may not change. It only decides what is offered. */
  public boolean isLocked(Shown whole) {
    return locked(whole).optional().orElse(false);
  }

  /** Refuses to switch, copy or delete a whole for an account that would reach only half of it. */
  public void requireTheirRole(Shown whole) {
    if (locked(whole).orThrow()) {
      throw new Refused(Failure.lacking(role()));
    }
  }

  /** What it takes to change a part. */
  public String role() {
    return PromotionKinds.COUPONS.role();
  }

  private Answer<Boolean> locked(Shown whole) {
    return visit.hasRole(role())
        ? new Answer.Ok<>(false)
        : prizeIds(whole).map(ids -> !ids.isEmpty());
  }

  /** Those that were made with it, by the list that needs no role for coupons. */
  private Answer<List<String>> prizeIds(Shown card) {
    if (!isChallenge(card)) {
      return new Answer.Ok<>(List.of());
    }
    String id = card.item().id();
    return api.get(Lookups.COUPON_NAMES)
        .query("q", id)
        .query("limit", MOST_READ)
        .listOf(JsonNode.class)
        .map(
            found ->
                found.items().stream()
                    .filter(coupon -> coupon.at("/partOf/id").asText().equals(id))
                    .map(coupon -> coupon.path("id").asText())
                    .toList());
  }

  /** What it is a part of, or else itself. */
  public Shown wholeOf(Shown part) {
    return wholeOf(part, this::read);
  }

  /** The same for any of a list, with no call for an owner that the list holds. */
  public Function<Shown, Shown> wholesIn(List<Shown> list) {
    Map<String, Optional<Shown>> known = new HashMap<>();
    list.forEach(each -> known.put(each.item().id(), Optional.of(each)));
    int most = known.size() + MOST_READ;
    return part ->
        wholeOf(
            part,
            (kind, id) ->
                known.size() < most
                    ? known.computeIfAbsent(id, unknown -> read(kind, id))
                    : known.getOrDefault(id, Optional.empty()));
  }

  /**
   * For trying the form of a stored promotion. Its coupon is switched and dated with it, so that
   * one must stand in as a draft too.
   */
  public Plan withItsCoupon(Plan plan, String id) {
    JsonNode code = plan.main().document().path("couponCode");
    if (id.isEmpty() || !code.isTextual()) {
      return plan;
    }
    return read(plan.main().kind(), id).stream()
        .flatMap(stored -> of(stored).stream())
        .findFirst()
        .map(
            coupon -> {
              // Without its nulls, as a form would send it.
              ObjectNode draft = Documents.patched(Documents.empty(), coupon.document());
              draft.remove(JointWrites.TIMING).set("code", code);
              return Plan.of(new Plan.Draft(coupon.kind(), draft), plan.main());
            })
        .orElse(plan);
  }

  /** Whether something other than the whole has come to depend on this coupon. */
  boolean isShared(Shown coupon, Shown whole) {
    return Stream.concat(
            Stream.of(PromotionKinds.RULES, PromotionKinds.OFFERS, PromotionKinds.GIFTS)
                .flatMap(kind -> search(kind, coupon.item().code())),
            Stream.of("challenges", "rewards", "bonuses")
                .map(Kinds::named)
                .flatMap(kind -> search(kind, null)))
        .filter(other -> !other.item().id().equals(whole.item().id()) && !serves(other, coupon))
        .anyMatch(other -> needs(other, coupon));
  }

  static boolean isChallenge(Shown shown) {
    return shown.kind().equals(LoyaltyKinds.CHALLENGES);
  }

  private static Shown wholeOf(Shown part, BiFunction<Kind, String, Optional<Shown>> reader) {
    Optional<Shown> owner = ownerOf(part, reader);
    return isCoupon(part)
        ? owner.orElse(part)
        : owner.flatMap(coupon -> ownerOf(coupon, reader)).filter(Parts::isChallenge).orElse(part);
  }

  private static Optional<Shown> ownerOf(
      Shown part, BiFunction<Kind, String, Optional<Shown>> reader) {
    JsonNode link = part.document().path("partOf");
    return link.isObject()
        ? reader
            .apply(Kinds.ofPromotion(link.path("kind").asText()), link.path("id").asText())
            .filter(owner -> serves(part, owner))
        : Optional.empty();
  }

  private Stream<Shown> direct(Shown owner) {
    JsonNode document = owner.document();
    Stream<Shown> candidates;
    if (isChallenge(owner) && document.at("/gives/couponId").isTextual()) {
      candidates = prize(document.at("/gives/couponId").asText());
    } else if (isCoupon(owner) && document.hasNonNull("partOf")) {
      candidates = search(PromotionKinds.GIFTS, owner.item().code());
    } else if (document.hasNonNull("couponCode")) {
      candidates = search(PromotionKinds.COUPONS, document.get("couponCode").asText());
    } else {
      return Stream.empty();
    }
    return candidates.filter(part -> serves(part, owner));
  }

  private static boolean serves(Shown part, Shown owner) {
    return part.document().at("/partOf/id").asText().equals(owner.item().id())
        && (isCoupon(part)
            ? isChallenge(owner) || needs(owner, part)
            : isCoupon(owner) && needs(part, owner));
  }

  /** Whether it gives codes of the coupon, or waits for its code. */
  private static boolean needs(Shown user, Shown coupon) {
    JsonNode document = user.document();
    return document.at("/gives/couponId").asText().equals(coupon.item().id())
        || Stream.of("/couponCode", "/conditions/couponCode")
            .anyMatch(field -> document.at(field).asText().equals(coupon.item().code()));
  }

  private static boolean isCoupon(Shown shown) {
    return shown.kind().equals(PromotionKinds.COUPONS);
  }

  /** A service that is down must not pass for a card without a prize. */
  private Stream<Shown> prize(String id) {
    Answer<JsonNode> coupon = store.read(PromotionKinds.COUPONS, id);
    return coupon.refusal().filter(failure -> failure.status() < 500).isPresent()
        ? Stream.empty()
        : Stream.of(store.shown(PromotionKinds.COUPONS, coupon.orThrow(), List.of()));
  }

  Optional<Shown> read(Kind kind, String id) {
    return store.read(kind, id).optional().map(found -> store.shown(kind, found, List.of()));
  }

  /** Finds nothing of a kind that the visitor may not see. */
  private Stream<Shown> search(Kind kind, @Nullable String text) {
    if (!visit.hasRole(kind.role())) {
      return Stream.empty();
    }
    return Listing.all(() -> api.get(kind.path()).query("q", text), JsonNode.class)
        .orThrow()
        .items()
        .stream()
        .map(found -> store.shown(kind, found, List.of()));
  }
}
