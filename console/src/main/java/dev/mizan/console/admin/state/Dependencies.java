package dev.mizan.console.admin.state;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.lookup.Lookups;
import dev.mizan.console.admin.stock.Stock;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.ApiJson;
import dev.mizan.console.api.Listing;
import jakarta.enterprise.context.RequestScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a page's promotions need, read once for the page and only when one asks. An empty answer
 * means that the API could not tell.
 */
@RequestScoped
public class Dependencies {
  private static final int MOST_CODES_A_CALL = 1_000;

  /** A gift that is named by its SKU costs a call. */
  private static final int MOST_SKUS = 50;

  /**
   * @param coupon the one whose own code it is
   * @param freedAt when a coupon gave it up
   */
  record Code(@Nullable JsonNode coupon, @Nullable Instant freedAt) {}

  record Waiting(Kind kind, JsonNode document) {}

  record CodeOwners(List<JsonNode> coupons, List<Freed> freed) {}

  record Freed(String code, Instant at) {}

  private final Api api;
  private final Lookups lookups;
  private final Set<String> expected = new HashSet<>();
  private final Set<String> skus = new HashSet<>();
  private final Map<String, Optional<Code>> codes = new HashMap<>();
  private final Map<String, Answer<JsonNode>> documents = new HashMap<>();
  private final Map<Index, Optional<Map<String, List<JsonNode>>>> indexes = new HashMap<>();

  /** One of the API's lists. */
  private record Index(String path, boolean onlySwitchedOn) {}

  Dependencies(Api api, Lookups lookups) {
    this.api = api;
    this.lookups = lookups;
  }

  /** The code that must be entered for a promotion, or that a banner shows. */
  static Optional<String> codeOf(JsonNode document) {
    return Optional.ofNullable(document.path("couponCode").textValue())
        .or(() -> Optional.ofNullable(document.at("/conditions/couponCode").textValue()));
  }

  void expect(Stream<String> wanted) {
    wanted.filter(code -> !codes.containsKey(code)).forEach(expected::add);
  }

  Optional<Code> code(String code) {
    if (!codes.containsKey(code)) {
      fetch(
          Stream.concat(Stream.of(code), expected.stream())
              .distinct()
              .limit(MOST_CODES_A_CALL)
              .toList());
    }
    return codes.getOrDefault(code, Optional.empty());
  }

  Answer<JsonNode> read(Kind kind, String id) {
    return documents.computeIfAbsent(
        kind.slug() + "/" + id, unread -> api.get(kind.itemPath(), id).as(JsonNode.class));
  }

  /** The switched-on promotions that this code unlocks. */
  Optional<List<Waiting>> waitingFor(String code) {
    List<Waiting> all = new ArrayList<>();
    for (Kind kind : List.of(PromotionKinds.RULES, PromotionKinds.OFFERS, PromotionKinds.GIFTS)) {
      Optional<Map<String, List<JsonNode>>> byCode =
          index(new Index(kind.path(), true), each -> codeOf(each).orElse(""));
      if (byCode.isEmpty()) {
        return Optional.empty();
      }
      byCode.get().getOrDefault(code, List.of()).forEach(each -> all.add(new Waiting(kind, each)));
    }
    return Optional.of(all);
  }

  Optional<Boolean> isSound(String group) {
    return index(new Index(PromotionKinds.GROUPS.path(), false), each -> each.path("id").asText())
        .map(
            byId ->
                byId.getOrDefault(group, List.of()).stream()
                    .anyMatch(
                        found ->
                            found
                                .path("notWith")
                                .valueStream()
                                .map(JsonNode::asText)
                                .allMatch(byId::containsKey)));
  }

  /** True too of a promotion that has no gift. */
  Optional<Boolean> hasItsGift(JsonNode promotion) {
    if (promotion.hasNonNull("availableStock")) {
      return Optional.of(promotion.get("availableStock").asLong() > 0);
    }
    String sku = promotion.at("/effects/giftSku").textValue();
    if (sku != null) {
      skus.add(sku);
      if (skus.size() > MOST_SKUS) {
        return Optional.empty();
      }
    }
    return lookups
        .giftOf(promotion)
        .map(
            gift ->
                index(
                        new Index("/admin/gift-stock", false),
                        each -> each.path("productId").asText())
                    .map(
                        byProduct ->
                            byProduct.getOrDefault(gift.productId(), List.of()).stream()
                                .map(each -> ApiJson.MAPPER.convertValue(each, Stock.class))
                                .anyMatch(
                                    stock -> stock.gift().equals(gift) && stock.available() > 0)))
        .orElse(Optional.of(true));
  }

  private void fetch(List<String> batch) {
    Optional<CodeOwners> found =
        api.post("/admin/coupons/own-codes/lookup")
            .body(Map.of("codes", batch))
            .as(CodeOwners.class)
            .optional();
    for (String code : batch) {
      expected.remove(code);
      codes.put(code, found.map(owners -> new Code(null, null)));
    }
    found.ifPresent(
        owners -> {
          owners
              .coupons()
              .forEach(
                  coupon ->
                      codes.put(coupon.path("code").asText(), Optional.of(new Code(coupon, null))));
          owners
              .freed()
              .forEach(freed -> codes.put(freed.code(), Optional.of(new Code(null, freed.at()))));
        });
  }

  private Optional<Map<String, List<JsonNode>>> index(Index index, Function<JsonNode, String> key) {
    return indexes.computeIfAbsent(
        index,
        unread ->
            Listing.all(
                    () ->
                        api.get(index.path())
                            .query("isActive", index.onlySwitchedOn() ? true : null),
                    JsonNode.class)
                .optional()
                .filter(list -> list.next() == null)
                .map(list -> list.items().stream().collect(Collectors.groupingBy(key))));
  }
}
