package dev.mizan.console.admin.dashboard;

import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.stock.GiftKey;
import java.util.List;

/**
 * What runs now and next, and what needs a look.
 *
 * @param complete false where some promotions could not be checked
 */
public record Warnings(
    List<Shown> budgets,
    List<EmptyShelf> shelves,
    boolean complete,
    List<Shown> newestLive,
    int liveCount,
    List<Shown> coming) {
  public record EmptyShelf(Shown promotion, String giftName, GiftKey gift) {}
}
