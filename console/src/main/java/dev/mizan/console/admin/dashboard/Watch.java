package dev.mizan.console.admin.dashboard;

import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.kind.State;
import dev.mizan.console.admin.kind.Status;
import dev.mizan.console.admin.lookup.Lookups;
import dev.mizan.console.admin.overview.Promotions;
import dev.mizan.console.admin.sheet.Source;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Finds what runs now and next, and what needs a look: budgets near their end, and gifts without
 * stock.
 */
@Singleton
record Watch(Promotions promotions, Lookups lookups) {
  private static final int MOST_LISTED = 6;

  Warnings look() {
    Promotions.Found found = promotions.switchedOn();
    List<Shown> live =
        found.all().stream()
            .filter(
                shown ->
                    shown.state() == State.LIVE
                        && !shown.document().path("type").asText().equals("unlock"))
            .toList();
    List<Shown> coming =
        found.all().stream()
            .filter(shown -> shown.state() == State.SCHEDULED)
            .sorted(Comparator.comparing(shown -> Objects.requireNonNull(shown.status().startAt())))
            .limit(MOST_LISTED)
            .toList();
    List<Shown> budgets =
        found
            .withParts()
            .filter(shown -> shown.state() != State.ENDED && shown.item().isNearlySpent())
            .sorted(Comparator.comparingInt(shown -> -shown.item().budgetPercent()))
            .limit(MOST_LISTED)
            .toList();
    List<Warnings.EmptyShelf> shelves =
        found
            .withParts()
            .filter(shown -> shown.status().cause() == Status.Cause.NO_STOCK)
            .flatMap(
                shown ->
                    lookups.giftOf(shown.document()).stream()
                        .map(
                            gift ->
                                new Warnings.EmptyShelf(
                                    shown, lookups.of(Source.PRODUCT, gift.productId()), gift)))
            .toList();
    boolean complete =
        found.complete()
            && found
                .withParts()
                .noneMatch(shown -> shown.status().cause() == Status.Cause.UNCHECKED);
    return new Warnings(
        budgets,
        shelves,
        complete,
        live.stream().limit(MOST_LISTED / 2).toList(),
        live.size(),
        coming);
  }
}
