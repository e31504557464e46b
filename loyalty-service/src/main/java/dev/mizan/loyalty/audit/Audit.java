package dev.mizan.loyalty.audit;

import dev.mizan.loyalty.ledger.Balance;
import dev.mizan.loyalty.ledger.Entry;
import dev.mizan.loyalty.paging.Dated;
import dev.mizan.loyalty.prize.EarnedPrize;
import dev.mizan.loyalty.prize.Prize;
import dev.mizan.loyalty.purchase.Purchase;
import dev.mizan.loyalty.purchase.Redemption;
import dev.mizan.loyalty.wallet.Archive;
import dev.mizan.loyalty.wallet.Wallet;
import dev.mizan.loyalty.wallet.Wallets;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Rebuilds every wallet from its records, and compares. It repairs nothing. */
@Singleton
public record Audit(Archive archive, Wallets wallets, CardAudit cards) {
  private static final int MOST_DETAILS = 100;
  private static final int MOST_ATTEMPTS = 20;

  public record Finding(String customerId, String figure, long stored, long rebuilt) {}

  public record AuditResult(
      long wallets,
      @Schema(description = "How many wallets, cards and rewards differ from their records")
          long mismatches,
      @Schema(description = "How many changed so often that they could not be compared") long busy,
      @Schema(description = "The first 100 figures that differ") List<Finding> details) {}

  public AuditResult run() {
    Run run = new Run();
    archive.wallets((customerId, wallet) -> run.check(customerId));
    archive.ledgersWithoutWallet(run::check);
    cards.run(run::differs);
    return new AuditResult(run.checked, run.mismatches, run.busy, run.details);
  }

  private final class Run {
    private final List<Finding> details = new ArrayList<>();
    private long checked;
    private long mismatches;
    private long busy;

    void differs(List<Finding> findings) {
      mismatches++;
      findings.stream().limit(MOST_DETAILS - details.size()).forEach(details::add);
    }

    void check(String customerId) {
      checked++;
      for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        Archive.Filed filed = archive.filed(customerId);
        List<Finding> findings = compare(customerId, filed.wallet());
        if (findings.isEmpty()) {
          return;
        }
        // A difference counts only if nothing was written while the records were read.
        if (archive.filed(customerId).version() == filed.version()) {
          differs(findings);
          return;
        }
      }
      busy++;
    }
  }

  private List<Finding> compare(String customerId, Wallet wallet) {
    Rebuilt rebuilt = new Rebuilt();
    archive.entriesOf(customerId, rebuilt::add);
    archive.purchasesOf(customerId, rebuilt::add);
    archive.prizesOf(customerId, rebuilt::add);
    archive.earnedPrizesOf(customerId, rebuilt::add);
    long owed = wallets.look(customerId, account -> account.prizes().owed().all().count());
    long inLots =
        wallets.look(customerId, account -> account.ledger().lots().mapToLong(Dated::amount).sum());
    Balance stored = wallet.purse().balance();
    Balance balance = rebuilt.balance;
    return Stream.of(
            new Finding(customerId, "total", stored.total(), balance.total()),
            new Finding(customerId, "used", stored.used(), balance.used()),
            new Finding(customerId, "expired", stored.expired(), balance.expired()),
            new Finding(customerId, "entries", wallet.purse().entries(), rebuilt.entriesInStep),
            new Finding(customerId, "lots", inLots, Math.max(0, balance.available())),
            new Finding(customerId, "usedByOrders", rebuilt.usedByOrders, balance.used()),
            new Finding(customerId, "owed", owed, rebuilt.owed),
            new Finding(customerId, "held", wallet.standing().held(), rebuilt.held),
            new Finding(customerId, "pending", wallet.standing().pending(), rebuilt.pending))
        .filter(finding -> finding.stored() != finding.rebuilt())
        .toList();
  }

  private static final class Rebuilt {
    private Balance balance = Balance.ZERO;

    /** Those that follow their predecessor, in number and in running balance. */
    private long entriesInStep;

    private long usedByOrders;
    private long held;
    private long pending;
    private long owed;

    void add(Entry entry) {
      balance = balance.after(entry.type(), entry.points());
      if (entry.sequence() == entriesInStep + 1 && entry.balance() == balance.available()) {
        entriesInStep++;
      }
    }

    void add(Prize prize) {
      usedByOrders += prize.pointsUsed();
      owed += prize.state() == Prize.PrizeState.OWED ? 1 : 0;
    }

    void add(EarnedPrize prize) {
      owed += prize.fate() == EarnedPrize.Fate.DUE_BACK ? 1 : 0;
    }

    void add(Purchase purchase) {
      Redemption redemption = purchase.redemption();
      usedByOrders += redemption.held() + redemption.spent() - redemption.returned();
      held += redemption.held();
      pending += purchase.reward().pending();
    }
  }
}
