package dev.mizan.engine.pipeline;

import dev.mizan.engine.TestShop;
import java.math.BigDecimal;

/** The largest cart, under twelve groups of 32 deals each and beside 200 small offers. */
final class GroupedShop {
  private static final int CATEGORIES = 40;

  private GroupedShop() {}

  /**
   * @param groups "none"; "max", for two of each group; or "rivals", where they also shut each
   *     other out in threes, which leaves the most combinations that there can be
   */
  static TestShop of(int lines, String groups) {
    TestShop shop = new TestShop();
    for (int i = 0; i < lines; i++) {
      shop.line(
          "p" + i,
          BigDecimal.valueOf(1_000 + i * 37 % 1_999, 2).toString(),
          6,
          "categoryId:'c" + i % CATEGORIES + "'");
    }
    for (int group = 0; group < 12; group++) {
      for (int i = 0; i < 32; i++) {
        shop.offer(
            "{name:'deal %d.%d', type:'DEAL', buy:[{qty:2}], get:[{qty:1}], effect:{percentOff:%d}, maxSets:1, excludeCategoryIds:['none'], group:'g%d'}"
                .formatted(group, i, 10 + i * 7 % 32, group));
      }
      if (groups.equals("max")) {
        shop.group("g" + group, 2);
      } else if (groups.equals("rivals")) {
        shop.group("g" + group, 2, "g" + (group / 3 * 3 + (group + 1) % 3));
      }
    }
    for (int i = 0; i < 200; i++) {
      shop.offer("{type:'PERCENT_OFF', value:0.1, excludeCategoryIds:['none']}");
    }
    return shop;
  }
}
