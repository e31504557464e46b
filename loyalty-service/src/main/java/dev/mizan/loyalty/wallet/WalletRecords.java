package dev.mizan.loyalty.wallet;

import dev.mizan.engine.points.ChallengeProgress;
import dev.mizan.loyalty.ledger.Grant;
import dev.mizan.loyalty.paging.Page;
import dev.mizan.loyalty.paging.UnitOfWork;
import dev.mizan.loyalty.prize.EarnedPrize;
import dev.mizan.loyalty.prize.Prize;
import dev.mizan.loyalty.purchase.Purchase;
import dev.mizan.loyalty.purchase.Tallies.Tally;

/**
 * All that grows with a customer's history, and is therefore kept outside the wallet's document.
 */
record WalletRecords(
    UnitOfWork<Page> pages,
    UnitOfWork<Grant> grants,
    UnitOfWork<Purchase> purchases,
    UnitOfWork<Tally> tallies,
    UnitOfWork<Prize> prizes,
    UnitOfWork<EarnedPrize> earnedPrizes,
    UnitOfWork<EarnedPrize.Latest> latestPrizes,
    UnitOfWork<ChallengeProgress> challenges) {}
