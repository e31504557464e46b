package dev.mizan.loyalty.audit;

import dev.mizan.loyalty.card.Card;
import dev.mizan.loyalty.card.CardArchive;
import dev.mizan.loyalty.card.CardEntry;
import dev.mizan.loyalty.card.CardUse;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.loyalty.reward.RewardStock;
import dev.mizan.loyalty.wallet.Archive;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Rebuilds every card from its entries and its uses, and each reward's count from the prizes that
 * it sold. It repairs nothing.
 */
@Singleton
public record CardAudit(Cards cards, CardArchive cardArchive, RewardStock stock, Archive archive) {

  /**
   * Hands on the figures that differ, a card or a reward at a time. One that moved while it was
   * read is left out.
   */
  void run(Consumer<List<Audit.Finding>> differing) {
    cardArchive.cards(
        listed -> {
          Card card = cards.filed(listed.id()).orElseThrow();
          List<Audit.Finding> findings = compare(card);
          if (!findings.isEmpty() && cards.filed(card.id()).orElseThrow().equals(card)) {
            differing.accept(findings);
          }
        });
    Map<String, Long> before = stock.settled();
    Map<String, Long> sold = new HashMap<>();
    archive.prizes(
        prize -> sold.merge(prize.sourceId(), prize.pointsUsed() > 0 ? 1L : 0L, Long::sum));
    stock
        .settled()
        .forEach(
            (id, taken) -> {
              if (taken.equals(before.get(id)) && !taken.equals(sold.getOrDefault(id, 0L))) {
                differing.accept(
                    List.of(
                        new Audit.Finding(
                            "reward:" + id, "redeemed", taken, sold.getOrDefault(id, 0L))));
              }
            });
  }

  private List<Audit.Finding> compare(Card card) {
    Sums sums = new Sums();
    cardArchive.entriesOf(card.id(), sums::add);
    cardArchive.usesOf(card.id(), sums::add);
    String subject = "card:" + card.id();
    return Stream.of(
            new Audit.Finding(subject, "issued", card.issued(), sums.issued),
            new Audit.Finding(subject, "spent", card.spent(), sums.spent),
            new Audit.Finding(subject, "entries", card.entries(), sums.entriesInStep),
            new Audit.Finding(subject, "spentByOrders", card.spent(), sums.spentByOrders),
            new Audit.Finding(subject, "held", card.held(), sums.held))
        .filter(finding -> finding.stored() != finding.rebuilt())
        .toList();
  }

  private static final class Sums {
    private long issued;
    private long spent;
    private long entriesInStep;
    private long spentByOrders;
    private long held;

    void add(CardEntry entry) {
      if (entry.type().isSpending()) {
        spent -= entry.amount();
      } else {
        issued += entry.amount();
      }
      entriesInStep +=
          entry.sequence() == entriesInStep + 1 && entry.balance() == issued - spent ? 1 : 0;
    }

    void add(CardUse use) {
      if (use.cause() == CardUse.Cause.PAYMENT && use.stage() != CardUse.Stage.RELEASED) {
        spentByOrders += use.amount() - use.returned();
        held += use.held();
      }
    }
  }
}
