package dev.mizan.loyalty.issuing;

import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.contracts.codes.CodeWithdrawal;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.points.Gives;
import dev.mizan.loyalty.card.Credits;
import dev.mizan.loyalty.prize.Prize;
import dev.mizan.loyalty.wallet.Account;
import dev.mizan.loyalty.wallet.WalletTimers;
import dev.mizan.loyalty.wallet.Wallets;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jboss.logging.Logger;

/**
 * Makes the code or the credit that a wallet is owed, under the prize's own id, and then tells the
 * wallet. It takes one back in the same way. Both steps may be repeated.
 */
@Singleton
public record PrizeGiver(Wallets wallets, Credits credits, CodeIssuer codes, Shop shop)
    implements WalletTimers.Debts {
  private static final Logger LOG = Logger.getLogger(PrizeGiver.class);

  /** Of a customer's redemptions of one reward. */
  public static String tallyOf(String rewardId) {
    return "reward:" + rewardId;
  }

  @Override
  public void settle(String customerId) {
    boolean moved;
    do {
      List<Prize> owed = owedTo(customerId);
      owed.forEach(prize -> give(customerId, prize));
      moved = !owed.isEmpty();
      for (Prize prize : wallets.look(customerId, account -> account.prizes().firstDueBack())) {
        moved |= takeBack(customerId, prize);
      }
    } while (moved);
  }

  /**
   * @throws ApiError while the coupon service is down; the prize is then still owed
   */
  public Prize give(String customerId, Prize prize) {
    Gives gives = prize.gives();
    if (gives.couponId() == null) {

      credits.apply(
          customerId,
          shop.currency(),
          card -> card.givePrize(prize.id(), creditOf(prize), prize.name()));
      return end(customerId, prize, account -> account.prizes().given(prize, null, null));
    }
    CodeIssue.Answer answer =
        codes.issue(
            new CodeIssue(
                prize.id(),
                gives.couponId(),
                customerId,
                gives.validity(),
                prize.name(),
                prize.paid() != null));
    if (answer.code() != null) {
      return end(
          customerId,
          prize,
          account -> account.prizes().given(prize, answer.code(), answer.endsAt()));
    }
    LOG.warnf(
        "Prize %s was not given, because the coupon %s is gone or not live",
        prize.id(), Json.write(gives.couponId()));
    return end(
        customerId,
        prize,
        account -> {
          account
              .tallies()
              .of(tallyOf(prize.sourceId()))
              .ifPresent(count -> account.tallies().set(tallyOf(prize.sourceId()), count - 1));
          return account.prizes().failed(account.prizes().find(prize.id()).orElseThrow());
        });
  }

  /**
   * Returns false where it has to wait: to be given first, or for an unpaid order that holds it.
   */
  private boolean takeBack(String customerId, Prize prize) {
    if (prize.state() == Prize.PrizeState.OWED) {
      return false;
    }
    if (prize.gives().couponId() != null) {
      CodeWithdrawal.Outcome outcome = codes.withdraw(prize.id());
      return outcome != CodeWithdrawal.Outcome.HELD
          && tookBack(customerId, prize, outcome == CodeWithdrawal.Outcome.WITHDRAWN, 0);
    }
    OptionalLong taken =
        credits
            .cardOf(customerId, shop.currency())
            .flatMap(
                id ->
                    credits
                        .cards()
                        .change(id, card -> card.takeBackPrize(prize.id(), prize.name())))
            .orElse(OptionalLong.of(0));
    return taken.isPresent()
        && tookBack(customerId, prize, taken.getAsLong() == creditOf(prize), taken.getAsLong());
  }

  private boolean tookBack(String customerId, Prize prize, boolean wholly, long credit) {
    return wallets.change(
        customerId, account -> account.bonuses().earned().tookBack(prize.id(), wholly, credit));
  }

  private long creditOf(Prize prize) {
    return Money.ofMajor(Objects.requireNonNull(prize.gives().credit()), shop.currency()).minor();
  }

  private Prize end(String customerId, Prize prize, Function<Account, Prize> decision) {
    return wallets.change(
        customerId,
        account -> {
          // It is missing only where a rival has ended it, and its customer has been erased since.
          Prize present =
              account
                  .prizes()
                  .find(prize.id())
                  .orElseThrow(() -> ApiError.unavailable("This wallet"));
          return present.state() == Prize.PrizeState.OWED ? decision.apply(account) : present;
        });
  }

  private List<Prize> owedTo(String customerId) {
    return wallets.look(customerId, account -> account.prizes().firstOwed());
  }
}
