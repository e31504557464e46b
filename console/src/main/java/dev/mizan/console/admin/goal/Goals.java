package dev.mizan.console.admin.goal;

import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Refused;
import java.util.List;
import java.util.Optional;

/** Every goal that "Create promotion" offers, under its heading. */
public final class Goals {
  public record Heading(String key, List<Goal> goals) {}

  public static final List<Heading> BY_HEADING =
      List.of(
          new Heading(
              "goals.onGoods",
              List.of(
                  GoodsGoals.SALE,
                  GoodsGoals.FLASH_SALE,
                  GoodsGoals.BUY_GET,
                  GoodsGoals.ANY_FOR_A_PRICE,
                  GoodsGoals.BUNDLE)),
          new Heading(
              "goals.onCarts",
              List.of(
                  CartGoals.TIERS,
                  CartGoals.FREE_SHIPPING,
                  CartGoals.GIFT,
                  CartGoals.CODE,
                  CartGoals.SINGLE_USE_CODES)),
          new Heading(
              "goals.onCustomers",
              List.of(
                  CustomerGoals.WELCOME,
                  CustomerGoals.VIP,
                  CustomerGoals.BIRTHDAY,
                  CustomerGoals.STAMP_CARD)));

  public static final List<Goal> ALL =
      BY_HEADING.stream().flatMap(heading -> heading.goals().stream()).toList();

  private Goals() {}

  static Goal named(String slug) {
    return find(slug).orElseThrow(() -> new Refused(Failure.of(404, "NOT_FOUND")));
  }

  /** A goal's form, or the full form of a kind. */
  public static Goal orKind(String slug) {
    return find(slug).orElseGet(() -> Goal.of(Kinds.named(slug)));
  }

  private static Optional<Goal> find(String slug) {
    return ALL.stream().filter(goal -> goal.slug().equals(slug)).findFirst();
  }
}
