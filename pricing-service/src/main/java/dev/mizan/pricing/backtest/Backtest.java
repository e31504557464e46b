package dev.mizan.pricing.backtest;

import dev.mizan.csv.invoice.InvoiceRow;
import dev.mizan.csv.invoice.Unusable;
import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.jobs.JobKind;
import dev.mizan.data.jobs.JobRun;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.facts.Policy;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.pricing.catalogue.Catalogue;
import dev.mizan.pricing.order.store.PastOrders;
import dev.mizan.pricing.quote.CustomerFacts;
import dev.mizan.pricing.quote.FactsGatherer;
import dev.mizan.pricing.quote.QuoteInput;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.pricing.shipping.Delivery;
import dev.mizan.pricing.simulation.DraftReader;
import dev.mizan.pricing.simulation.Drafts;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reprices stored orders or uploaded invoices. It writes nothing, so after a crash it starts over.
 */
@Singleton
public record Backtest(
    Registry registry,
    Catalogue catalogue,
    Settings settings,
    DraftReader draftReader,
    FactsGatherer gatherer,
    CustomerFacts customers,
    PastOrders orders,
    Shop shop,
    Clock clock)
    implements JobKind<Backtest.Input, BacktestResult> {
  /**
   * @param file how to read the upload; null for stored orders
   */
  public record Input(BacktestOptions options, @Nullable CsvOptions file) {}

  @Override
  public String name() {
    return "backtest";
  }

  @Override
  public Class<Input> inputType() {
    return Input.class;
  }

  @Override
  public Class<BacktestResult> resultType() {
    return BacktestResult.class;
  }

  @Override
  public BacktestResult run(Input input, JobRun run) {
    registry.catchUp();
    Articles articles = catalogue.articles();
    Policy policy = settings.policy();
    Skips skips = new Skips();
    Comparison comparison =
        new Comparison(
            input.options().read(draftReader),
            input.options(),
            settings.current().maxCodes(),
            skips);
    Function<Long, Repricing> repricing =
        total -> {
          AtomicLong done = new AtomicLong();
          run.progress(0, total);
          return new Repricing(
              comparison,
              cart -> facts(cart, comparison.drafts(), articles, policy),
              this::customerThen,
              () -> run.progress(Math.min(total, done.incrementAndGet()), total));
        };
    CsvOptions file = input.file();
    if (file == null) {
      return ofOrders(input.options(), articles, skips, repricing);
    }
    CsvSheet sheet = CsvSheet.open(run.file(), InvoiceRow.LAYOUT, file);
    try (InvoiceCarts carts =
        new InvoiceCarts(
            sheet,
            input.options(),
            shop,
            new SoldArticles(articles, catalogue.products().snapshot()),
            skips)) {
      long rows =
          sheet.forEach(
              row -> {
                run.breathe();
                carts.add(row);
              });
      long invoices = carts.sort(run::breathe);
      if (invoices == 0) {
        skips.throwIfUnreadable();
      }
      Repricing priced = repricing.apply(invoices);
      carts.forEach(priced::add);
      return priced.finish(new BacktestResult.FileRead(rows, skips.rows(), sheet.report()));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private BacktestResult ofOrders(
      BacktestOptions options,
      Articles articles,
      Skips skips,
      Function<Long, Repricing> repricing) {
    Instant from = Objects.requireNonNull(options.from());
    Instant to = Objects.requireNonNull(options.to());
    Repricing priced = repricing.apply(orders.count(from, to));
    orders.forEachSale(
        from,
        to,
        order -> {
          if (order.purchase().currency().equals(options.currencyIn(shop))) {
            priced.add(PastCart.of(order, articles));
          } else {
            skips.order(Unusable.OTHER_CURRENCY, order.id());
          }
        });
    return priced.finish(null);
  }

  /**
   * Asking for an explanation brings the promotions that are not live now, and may have been then.
   */
  private Facts facts(Cart cart, Drafts drafts, Articles articles, Policy policy) {
    QuoteInput input =
        new QuoteInput(
            cart, Delivery.STORE_PICKUP, articles, policy, clock.instant(), null, Set.of());
    // The drafts may name groups and customers' facts, but the answer must be without them.
    AtomicReference<Facts> saved = new AtomicReference<>();
    gatherer
        .facts(
            input,
            facts -> {
              saved.set(facts);
              return drafts.over(facts, cart.codes());
            })
        .await()
        .indefinitely();
    return Objects.requireNonNull(saved.get());
  }

  /** With the orders that they had by then, and the profile and the tier that they have today. */
  private Customer customerThen(PastCart past, List<Terms> candidates) {
    return customers
        .add(
            Customer.UNKNOWN,
            past.cart().customerId(),
            CustomerFacts.namedBy(candidates),
            past.at())
        .await()
        .indefinitely();
  }
}
