package dev.mizan.console.admin.state;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.kind.Item;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.kind.State;
import dev.mizan.console.admin.kind.Status;
import dev.mizan.console.admin.kind.Status.Cause;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Failure;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** How a stored thing stands, given the coupon, group, goods, stock or promotion that it needs. */
@Singleton
public record Statuses(Dependencies dependencies, GoneGoods goods, Clock clock) {

  /** Lets one call fetch the coupons that all of these need, and one check their goods. */
  public void expect(List<JsonNode> documents) {
    dependencies.expect(documents.stream().flatMap(each -> Dependencies.codeOf(each).stream()));
    documents.forEach(goods::expect);
  }

  public Status of(Kind kind, JsonNode document) {
    Status status = withoutCode(kind, document);
    if (!status.isOpen()) {
      return status;
    }
    if (kind.slug().equals("banners")) {
      return ofBanner(status, document);
    }
    if (document.path("type").asText().equals("unlock")) {
      return unlocking(status, document.path("code").asText());
    }
    String prize = document.at("/gives/couponId").textValue();
    if (prize != null) {
      return given(
          status,
          dependencies.read(PromotionKinds.COUPONS, prize),
          Cause.COUPON_GONE,
          coupon -> status.behind(of(PromotionKinds.COUPONS, coupon)));
    }
    return stocked(
        Dependencies.codeOf(document).map(code -> behind(status, code, document)).orElse(status),
        document);
  }

  private Status withoutCode(Kind kind, JsonNode document) {
    Status status = grouped(Item.of(document).status(kind, clock.instant()), document);
    return kind.isTimed() ? supplied(status, document) : status;
  }

  /** One that starts later has until then to get its gift into the catalogue. */
  private Status supplied(Status own, JsonNode document) {
    Status status = own;
    for (List<Ware> wares : Ware.neededBy(document)) {
      if (status.isOpen()) {
        status = unless(status, goods.isAnyLeft(wares), State.STOPPED, Cause.GOODS_GONE);
      }
    }
    Optional<Ware> gift = Ware.giftOf(document);
    return status.state() == State.LIVE && gift.isPresent()
        ? unless(status, goods.isAnyLeft(List.of(gift.get())), State.STOPPED, Cause.GIFT_GONE)
        : status;
  }

  private Status grouped(Status status, JsonNode document) {
    String group = document.path("group").textValue();
    return group == null || !status.isOpen()
        ? status
        : unless(status, dependencies.isSound(group), State.STOPPED, Cause.GROUP_MISSING);
  }

  /** One that starts later has until then to get its stock. */
  private Status stocked(Status status, JsonNode document) {
    return status.state() != State.LIVE
        ? status
        : unless(status, dependencies.hasItsGift(document), State.OUT_OF_STOCK, Cause.NO_STOCK);
  }

  /** A code that no coupon has is the promotion's own, unless a coupon has given it up since. */
  private Status behind(Status status, String code, JsonNode promotion) {
    Dependencies.Code found = dependencies.code(code).orElse(null);
    if (found == null) {
      return status.unchecked();
    }
    if (found.coupon() != null) {
      return status.behind(
          Item.of(found.coupon()).statusWithAnyBudget(PromotionKinds.COUPONS, clock.instant()));
    }
    return found.freedAt() != null && !Item.of(promotion).createdAt().isAfter(found.freedAt())
        ? status.becomes(State.STOPPED, Cause.COUPON_GONE)
        : status;
  }

  /** Of a code that gives nothing itself. */
  private Status unlocking(Status status, String code) {
    return dependencies
        .waitingFor(code)
        .map(
            waiting ->
                waiting.stream()
                    .map(
                        each -> stocked(withoutCode(each.kind(), each.document()), each.document()))
                    .min(
                        Comparator.comparing(Status::state)
                            .thenComparing(
                                Status::endAt, Comparator.nullsFirst(Comparator.reverseOrder())))
                    .map(best -> status.needing(best, Cause.PROMOTION_NOT_LIVE))
                    .orElseGet(() -> status.becomes(State.STOPPED, Cause.PROMOTION_NOT_LIVE)))
        .orElseGet(status::unchecked);
  }

  private Status ofBanner(Status status, JsonNode banner) {
    String code = banner.path("couponCode").textValue();
    if (code != null) {
      return dependencies
          .code(code)
          .map(found -> advertising(status, code, found))
          .orElseGet(status::unchecked);
    }
    return Stream.of("rule", "campaign", "offer")
        .filter(name -> banner.hasNonNull(name + "Id"))
        .findFirst()
        .map(
            name -> {
              Kind kind = Kinds.ofPromotion(name);
              return given(
                  status,
                  dependencies.read(kind, banner.get(name + "Id").asText()),
                  Cause.PROMOTION_NOT_LIVE,
                  promotion -> status.needing(of(kind, promotion), Cause.PROMOTION_NOT_LIVE));
            })
        .orElse(status);
  }

  private Status advertising(Status banner, String code, Dependencies.Code found) {
    JsonNode coupon = found.coupon();
    if (coupon == null) {
      return unlocking(banner, code);
    }
    return Item.of(coupon).issuedOnly()
        ? banner.becomes(State.STOPPED, Cause.CODE_CLOSED)
        : banner.behind(of(PromotionKinds.COUPONS, coupon));
  }

  private static Status given(
      Status status, Answer<JsonNode> needed, Cause ifMissing, Function<JsonNode, Status> then) {
    return needed.fold(
        then,
        (Failure failure) ->
            failure.is("NOT_FOUND")
                ? status.becomes(State.STOPPED, ifMissing)
                : status.unchecked());
  }

  private static Status unless(Status status, Optional<Boolean> fine, State otherwise, Cause why) {
    return fine.map(yes -> yes ? status : status.becomes(otherwise, why))
        .orElseGet(status::unchecked);
  }
}
