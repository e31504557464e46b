package dev.mizan.loyalty.report;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.loyalty.cost.Posting;
import dev.mizan.loyalty.cost.Share;
import dev.mizan.loyalty.order.WalletlessSales;
import dev.mizan.loyalty.wallet.Archive;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What each seller is due. A refund counts in the period in which it was made. */
@Singleton
public final class SettlementReport {
  private final Archive archive;
  private final WalletlessSales walletless;
  private final Currency shopCurrency;

  public record SellerRow(
      String sellerId,
      @Schema(description = "The seller's lines, less refunds") BigDecimal gross,
      @Schema(description = "The part of the gross that points paid") BigDecimal pointsValue,
      BigDecimal sellerCost,
      BigDecimal platformCost,
      @Schema(description = "The gross less the seller's cost, before any commission")
          BigDecimal payout,
      @Schema(
              description =
                  "The part of the payout that is still to be paid on delivery; below 0 where more came in for earlier periods")
          BigDecimal uncollected,
      @Schema(description = "The payout less what is uncollected") BigDecimal payable) {}

  public record SettlementQuery(
      @Nullable Instant from,
      @EndOfDay @Nullable Instant to,
      @Schema(description = "Of the orders; by default the shop's") @Nullable Currency currency)
      implements Body {

    @Override
    public void check(Problems problems, Shop shop) {
      new Range(from, to).check(problems, shop);
    }
  }

  public SettlementReport(Archive archive, WalletlessSales walletless, Shop shop) {
    this.archive = archive;
    this.walletless = walletless;
    this.shopCurrency = shop.currency();
  }

  public List<SellerRow> of(SettlementQuery query) {
    Range range = new Range(query.from(), query.to());
    Currency currency = Objects.requireNonNullElse(query.currency(), shopCurrency);
    Map<String, Share> sellers = new TreeMap<>(CodePoints.ORDER);
    Consumer<Posting> add =
        posting -> {
          for (Share share : posting.shares()) {
            if (share.sellerId() != null) {
              sellers.merge(share.sellerId(), share, Share::plus);
            }
          }
        };
    if (currency.equals(shopCurrency)) {
      archive.postings(range.start(), range.end(), add);
    }
    walletless.postings(currency, range.start(), range.end(), add);
    return sellers.entrySet().stream()
        .map(sum -> row(sum.getKey(), sum.getValue(), currency))
        .toList();
  }

  private static SellerRow row(String sellerId, Share sum, Currency currency) {
    return new SellerRow(
        sellerId,
        Money.major(sum.gross(), currency),
        Money.major(sum.pointsValue(), currency),
        Money.major(sum.sellerCost(), currency),
        Money.major(sum.platformCost(), currency),
        Money.major(sum.payout(), currency),
        Money.major(sum.uncollected(), currency),
        Money.major(sum.payout() - sum.uncollected(), currency));
  }
}
