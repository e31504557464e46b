package dev.mizan.loyalty.opening;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.EndColumn;
import dev.mizan.csv.reading.RowProblems;
import dev.mizan.csv.reading.TableReport;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.data.jobs.JobKind;
import dev.mizan.data.jobs.JobRun;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.time.Span;
import dev.mizan.loyalty.customerfile.FileCustomers;
import dev.mizan.loyalty.ledger.Cause;
import dev.mizan.loyalty.ledger.EntryType;
import dev.mizan.loyalty.rates.LoyaltySettings;
import dev.mizan.loyalty.settings.RateBook;
import dev.mizan.loyalty.wallet.Wallets;
import dev.mizan.web.client.ServiceClients;
import dev.mizan.web.json.Fingerprint;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Gives customers the points that they had in another system: each of them once, ever. It checks
 * the whole file first.
 */
@Singleton
public record OpeningBalances(Wallets wallets, RateBook rates, ServiceClients services, Shop shop)
    implements JobKind<CsvOptions, OpeningBalances.BalancesRead> {
  private static final CsvColumn CUSTOMER =
      CsvColumn.text("customerId", "customer", "id", "email")
          .orPerhaps("User", "User id", "Member id", "Customer email");
  private static final CsvColumn POINTS =
      CsvColumn.number("points", "Points balance", "balance").orPerhaps("Available points");
  private static final CsvColumn EXPIRES = EndColumn.named("expiresAt");

  static final CsvLayout LAYOUT =
      new CsvLayout(
          List.of(CUSTOMER, POINTS, EXPIRES), List.of(List.of(CUSTOMER), List.of(POINTS)));

  private static final String KEY = "opening";
  private static final int MOST = 300_000;
  private static final int MOST_NAMED = 1_000;

  public record BalancesRead(
      long rows,
      long credited,
      long points,
      @Schema(description = "Customers who have had an opening balance already") long passedOver,
      @Schema(description = "The first 1,000 of them") List<String> passedOverCustomers,
      TableReport file) {}

  private record Opening(String customerId, long points, @Nullable Instant expiry) {}

  @Override
  public String name() {
    return "opening-balances";
  }

  @Override
  public Class<CsvOptions> inputType() {
    return CsvOptions.class;
  }

  @Override
  public Class<BalancesRead> resultType() {
    return BalancesRead.class;
  }

  /** A wallet notes which job opened it, so a job that starts again counts its own earlier work. */
  @Override
  public BalancesRead run(CsvOptions options, JobRun run) {
    CsvSheet sheet = CsvSheet.open(run.file(), LAYOUT, options);
    FileCustomers customers = new FileCustomers(sheet, CUSTOMER, MOST, services, run::breathe);
    long rows = check(sheet, customers, run.submittedAt(), run::breathe);
    long mark = Long.parseLong(Fingerprint.of(run.id()).substring(0, 12), 16);
    Span validity = rates.current().validity();
    AtomicLong done = new AtomicLong();
    return tally(
        sheet,
        customers,
        run.submittedAt(),
        opening -> {
          run.progress(done.incrementAndGet(), rows);
          return wallets.change(
              opening.customerId(),
              account -> {
                if (account.tallies().of(KEY).isEmpty()) {
                  account.tallies().set(KEY, mark);
                  account
                      .ledger()
                      .earn(
                          EntryType.ADJUSTMENT,
                          opening.points(),
                          Objects.requireNonNullElseGet(
                              opening.expiry(),
                              () -> validity.after(account.ledger().now(), shop.zone())),
                          new Cause(KEY, null, "Opening balance", run.author()));
                }
                return account.tallies().of(KEY).orElseThrow() == mark;
              });
        });
  }

  BalancesRead preview(CsvSheet sheet, Instant now) {
    FileCustomers customers = new FileCustomers(sheet, CUSTOMER, MOST, services, () -> {});
    check(sheet, customers, now, () -> {});
    return tally(
        sheet,
        customers,
        now,
        opening ->
            wallets.look(opening.customerId(), account -> account.tallies().of(KEY).isEmpty()));
  }

  private long check(CsvSheet sheet, FileCustomers customers, Instant now, Runnable onRow) {
    EndColumn.refuseUnread(sheet, EXPIRES);
    RowProblems problems = new RowProblems();
    Map<String, Long> rowOf = new HashMap<>();
    long rows =
        sheet.forEach(
            row ->
                problems.passes(
                    () -> {
                      onRow.run();
                      Opening opening = read(row, customers, now);
                      Long earlier =
                          opening == null
                              ? null
                              : rowOf.putIfAbsent(opening.customerId(), row.number());
                      if (earlier != null) {
                        throw row.bad(
                            CUSTOMER,
                            FileMessage.of(
                                "SECOND_BALANCE",
                                "is in row {0} too, and a customer has one opening balance",
                                earlier));
                      }
                      if (rowOf.size() > MOST) {
                        throw FileMessage.of(
                                "TOO_MANY_BALANCES", "A file may have at most 300,000 balances")
                            .tooLarge();
                      }
                    }));
    problems.throwIfAny();
    return rows;
  }

  private BalancesRead tally(
      CsvSheet sheet, FileCustomers customers, Instant now, Predicate<Opening> isCredited) {
    LongSummaryStatistics credited = new LongSummaryStatistics();
    AtomicLong passedOver = new AtomicLong();
    List<String> named = new ArrayList<>();
    long rows =
        sheet.forEach(
            row -> {
              Opening opening = read(row, customers, now);
              if (opening != null && isCredited.test(opening)) {
                credited.accept(opening.points());
              } else if (opening != null) {
                row.passOver(
                    FileMessage.of(
                        "HAS_OPENING_BALANCE", "The customer has had an opening balance already"));
                if (passedOver.incrementAndGet() <= MOST_NAMED) {
                  named.add(opening.customerId());
                }
              }
            });
    return new BalancesRead(
        rows, credited.getCount(), credited.getSum(), passedOver.get(), named, sheet.report());
  }

  /** Null for a row that is passed over. */
  private @Nullable Opening read(CsvRow row, FileCustomers customers, Instant now) {
    BigDecimal points = row.require(POINTS, row.count(POINTS));
    Instant expiry = row.end(EXPIRES, shop.zone());
    if (points.scale() > 0
        || points.signum() < 0
        || points.compareTo(BigDecimal.valueOf(LoyaltySettings.MAX_POINTS)) > 0) {
      throw row.bad(
          POINTS,
          FileMessage.of(
              "NOT_POINTS", "must be a whole number from 0 to {0}", LoyaltySettings.MAX_POINTS));
    }
    if (points.signum() == 0 || (expiry != null && !expiry.isAfter(now))) {
      row.passOver(
          points.signum() == 0
              ? FileMessage.of("NO_POINTS", "It has no points")
              : FileMessage.of("POINTS_EXPIRED", "Its points have expired"));
      return null;
    }
    String customerId = customers.idIn(row);
    return customerId == null ? null : new Opening(customerId, points.longValueExact(), expiry);
  }
}
