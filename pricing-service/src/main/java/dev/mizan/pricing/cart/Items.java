package dev.mizan.pricing.cart;

import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.cart.Line;
import dev.mizan.engine.cart.Lines;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.web.api.ApiError;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns what a storefront sent into lines, or into the refusal that names each bad entry. */
public final class Items {
  private static final int NAMED_IN_MESSAGE = 3;

  /**
   * @param reason {@code unknown}, {@code inactive}, {@code no_price} or {@code several_variants}
   */
  public record Refused(
      String field,
      @Nullable String variantId,
      @Nullable String productId,
      String reason,
      String message) {}

  private Items() {}

  public static List<Line> lines(
      List<Item> items, Articles catalogue, Currency currency, AccountType account) {
    requireSome(items);
    Lines lines = Lines.of(items.stream().map(Item::entry).toList(), catalogue, currency, account);
    refuse("items", lines.unavailable(), currency);
    lines.lines().forEach(line -> checkMerged(line.article().variantId(), line.quantity()));
    return lines.lines();
  }

  /** Quantities by variant. A variant need not be on sale to wait in a stored cart. */
  static Map<String, Integer> byVariant(List<Item> items, Articles catalogue, Currency currency) {
    Map<String, Integer> merged = new LinkedHashMap<>();
    List<Lines.Unavailable> unavailable = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      String variantId = item.variantId();
      if (variantId == null) {
        List<Article> variants = item.entry().named(catalogue);
        if (variants.size() != 1) {
          unavailable.add(Lines.Unavailable.notOne(i, item.entry(), variants));
          continue;
        }
        variantId = variants.get(0).variantId();
      }
      checkMerged(variantId, merged.merge(variantId, item.quantity(), Integer::sum));
    }
    refuse("items", unavailable, currency);
    return merged;
  }

  private static void checkMerged(String variantId, long quantity) {
    if (quantity > Item.MAX_QUANTITY) {
      throw new InvalidInput(
          "items",
          ProblemCode.AT_MOST.of(
              "may hold at most " + Item.MAX_QUANTITY + " of one variant, " + variantId,
              Item.MAX_QUANTITY));
    }
  }

  public static void requireSome(List<?> entries) {
    if (entries.isEmpty()) {
      throw new ApiError(400, "CART_EMPTY", "The cart is empty");
    }
  }

  /**
   * @param field the list that they stand in
   */
  public static void refuse(String field, List<Lines.Unavailable> unavailable, Currency currency) {
    if (unavailable.isEmpty()) {
      return;
    }
    List<Refused> details =
        unavailable.stream().map(each -> refused(field, each, currency)).toList();
    int unnamed = details.size() - NAMED_IN_MESSAGE;
    String message =
        details.stream()
            .limit(NAMED_IN_MESSAGE)
            .map(Refused::message)
            .collect(Collectors.joining("; ", "", unnamed > 0 ? "; and " + unnamed + " more" : ""));
    throw new ApiError(400, "ITEM_UNAVAILABLE", message, details);
  }

  private static Refused refused(String field, Lines.Unavailable unavailable, Currency currency) {
    Lines.Entry entry = unavailable.entry();
    String named =
        entry.variantId() == null ? "Product " + entry.productId() : "Variant " + entry.variantId();
    String fault =
        switch (unavailable.cause()) {
          case UNKNOWN -> " is not in the catalogue";
          case INACTIVE -> " is not on sale";
          case NO_PRICE -> " has no price in " + currency;
          case SEVERAL_VARIANTS -> " has several variants, so send a variantId";
        };
    return new Refused(
        field + "[" + unavailable.index() + "]",
        entry.variantId(),
        entry.productId(),
        unavailable.cause().name().toLowerCase(Locale.ROOT),
        named + fault);
  }
}
