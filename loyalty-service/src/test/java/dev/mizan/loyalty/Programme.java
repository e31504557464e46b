package dev.mizan.loyalty;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.mongodb.client.MongoDatabase;
import dev.mizan.contracts.claims.HoldAnswer;
import dev.mizan.contracts.claims.HoldRequest;
import dev.mizan.contracts.claims.PointsClaim;
import dev.mizan.contracts.facts.PointsFacts;
import dev.mizan.contracts.facts.PointsQuery;
import dev.mizan.contracts.orders.Erasure;
import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.events.Broker;
import dev.mizan.data.events.Outboxes;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.points.SoldCart;
import dev.mizan.engine.time.Span;
import dev.mizan.loyalty.activity.Activities;
import dev.mizan.loyalty.activity.Activity;
import dev.mizan.loyalty.activity.Adjustment;
import dev.mizan.loyalty.activity.Adjustments;
import dev.mizan.loyalty.activity.Registrations;
import dev.mizan.loyalty.audit.Audit;
import dev.mizan.loyalty.audit.CardAudit;
import dev.mizan.loyalty.campaign.BonusCampaign;
import dev.mizan.loyalty.campaign.BonusCampaigns;
import dev.mizan.loyalty.campaign.LiveOccasions;
import dev.mizan.loyalty.card.CardArchive;
import dev.mizan.loyalty.card.CardKeys;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.loyalty.card.Credits;
import dev.mizan.loyalty.challenge.Challenges;
import dev.mizan.loyalty.checkout.OpenHolds;
import dev.mizan.loyalty.checkout.PointsHolds;
import dev.mizan.loyalty.checkout.QuoteFacts;
import dev.mizan.loyalty.erasure.Erasures;
import dev.mizan.loyalty.issuing.PrizeGiver;
import dev.mizan.loyalty.order.CardOrders;
import dev.mizan.loyalty.order.Orders;
import dev.mizan.loyalty.order.WalletlessSales;
import dev.mizan.loyalty.rates.LoyaltySettings;
import dev.mizan.loyalty.referral.ReferralCodes;
import dev.mizan.loyalty.referral.Referrals;
import dev.mizan.loyalty.reward.RewardCatalogue;
import dev.mizan.loyalty.reward.RewardShop;
import dev.mizan.loyalty.reward.RewardStock;
import dev.mizan.loyalty.settings.RateBook;
import dev.mizan.loyalty.statement.Statements;
import dev.mizan.loyalty.statement.WalletView;
import dev.mizan.loyalty.wallet.Archive;
import dev.mizan.loyalty.wallet.FlakyStore;
import dev.mizan.loyalty.wallet.WalletMoves;
import dev.mizan.loyalty.wallet.WalletTimers;
import dev.mizan.loyalty.wallet.Wallets;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.json.Json;
import dev.mizan.web.json.MergePatch;
import dev.mizan.web.threads.Poller;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.MockProducer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** One replica of the service, wired by hand, on a store and a clock of the test's own. */
public final class Programme implements AutoCloseable {
  public static final Shop SHOP = new Shop(Currency.getInstance("ILS"), ZoneOffset.UTC);

  public final MongoDatabase database;
  public final MovableClock clock;
  public final FlakyStore store;
  public final Wallets wallets;
  public final Archive archive;
  public final WalletTimers timers;
  public final RateBook rates;
  public final BonusCampaigns campaigns;
  public final Referrals referrals;
  public final PointsHolds holds;
  public final Statements statements;
  public final Challenges challenges;
  public final RewardCatalogue catalogue;
  public final RewardShop rewards;
  public final RewardStock stock;
  public final Cards cards;
  public final CardKeys cardKeys;
  public final WalletlessSales walletless;
  public final CardArchive cardArchive;
  public final Credits credits;
  public final PaperCodes issuer = new PaperCodes();

  /** What pricing would say of each order's lines. */
  public final Map<String, SoldCart> soldCarts = new HashMap<>();

  private final Binder binder = new Binder(SHOP);
  private final MockProducer<byte[], byte[]> kafka =
      new MockProducer<>(true, null, new ByteArraySerializer(), new ByteArraySerializer());
  private final Poller following;
  private final Outboxes outboxes;
  private final Orders orders;
  private final Activities activities;
  private final Adjustments adjustments;
  private int ids;

  public Programme() {
    this(TestStore.database(), MovableClock.at("2026-01-10T09:00:00Z"));
  }

  public Programme(MongoDatabase database, MovableClock clock) {
    this.database = database;
    this.clock = clock;
    store = new FlakyStore(database);
    store.apply(database);
    outboxes = new Outboxes(database, new Broker(() -> kafka), clock, new SimpleMeterRegistry());
    outboxes.start();

    Registry registry = new Registry(database, binder, clock);
    rates = new RateBook(registry, binder, SHOP);
    campaigns = new BonusCampaigns(registry, SHOP, clock);
    challenges = new Challenges(registry, SHOP, clock);
    catalogue = new RewardCatalogue(registry);
    wallets = new Wallets(store, outboxes, new LiveOccasions(campaigns, rates, SHOP), SHOP, clock);
    archive = new Archive(database, wallets);
    cards = new Cards(database, outboxes, clock);
    cardKeys = new CardKeys(database, cards);
    walletless = new WalletlessSales(database, SHOP);
    cardArchive = new CardArchive(database);
    credits = new Credits(database, cards, cardArchive, clock);
    PrizeGiver giver = new PrizeGiver(wallets, credits, issuer, SHOP);
    timers = new WalletTimers(wallets, store, giver, clock);
    stock = new RewardStock(database, wallets, clock);
    rewards =
        new RewardShop(registry, catalogue, stock, wallets, rates, giver, issuer, SHOP, clock);
    registry.catchUp();
    following = new Poller("definitions", Duration.ofMillis(100), registry::catchUp);
    following.start();
    ReferralCodes codes = new ReferralCodes(database);
    referrals = new Referrals(codes, wallets, customerId -> false, database);
    holds = new PointsHolds(new OpenHolds(database), wallets, cards, clock);
    statements = new Statements(wallets, archive, rates, codes);
    orders =
        new Orders(
            wallets,
            rates,
            campaigns,
            challenges,
            new CardOrders(cards, cardKeys, credits, wallets),
            walletless,
            query -> soldCarts.get(query.orderId()));
    activities =
        new Activities(
            database,
            wallets,
            rates,
            campaigns,
            referrals,
            new Registrations(database, archive, SHOP, clock),
            SHOP);
    adjustments = new Adjustments(wallets, rates, SHOP);
  }

  /** JSON with single quotes. */
  public <T extends Body> T body(String json, Class<T> type) {
    return binder.bind(tree(json), type);
  }

  /** Patches the settings, a moment after what came before, and returns their version. */
  public long set(String patch) {
    clock.advance(Duration.ofMillis(1));
    return rates
        .setting()
        .update(
            now ->
                binder.bind(
                    MergePatch.apply(Json.tree(now.value()), tree(patch)), LoyaltySettings.class),
            "merchant")
        .version();
  }

  public String campaign(String json) {
    return campaigns.definitions().create(body(json, BonusCampaign.class), "merchant").id();
  }

  public void pass(String span) {
    clock.set(Span.parse(span).after(clock.instant(), SHOP.zone()));
  }

  public void give(String customerId, long points) {
    give(customerId, points, "P12M");
  }

  public void give(String customerId, long points, String validity) {
    adjust("op" + ++ids, new Adjustment(customerId, points, "test", Span.parse(validity), null));
  }

  public Adjustments.Adjusted adjust(String operationId, Adjustment adjustment) {
    return adjustments.post(operationId, adjustment, "merchant");
  }

  public Activities.ActivityResult activity(String json) {
    return activities.count(body(json, Activity.class));
  }

  public TestOrder order(String customerId, long goods) {
    return new TestOrder("o" + ++ids, customerId, clock).line("s1", goods);
  }

  /** Returns the refusal, or null. */
  public HoldAnswer.Refusal hold(TestOrder order) {
    Instant now = clock.instant();
    PointsClaim claim = new PointsClaim(order.pointsUsed(), order.cards());
    return holds
        .reserve(
            new HoldRequest<>(
                order.id,
                order.customerId,
                now.plusSeconds(10),
                now.plusSeconds(1_800),
                claim,
                null))
        .refusal();
  }

  /** Holds the order's points, if it has any, and confirms it. */
  public TestOrder buy(TestOrder order) {
    if (order.pointsUsed() > 0 || !order.cards().isEmpty()) {
      assertThat(hold(order)).isNull();
    }
    hear(order.confirm());
    return order;
  }

  /** Buys, has it delivered, and lets the default return window end. */
  public TestOrder keep(TestOrder order) {
    hear(buy(order).deliver());
    pass("P14D");
    timers.wakeDue();
    return order;
  }

  public void hear(OrderEvent... events) {
    Stream.of(events).forEach(orders::follow);
  }

  public WalletView wallet(String customerId) {
    return statements.wallet(customerId);
  }

  public long available(String customerId) {
    return wallets.read(customerId).available();
  }

  public PointsFacts facts(String customerId, String freedOrderId) {
    return new QuoteFacts(wallets, rates, campaigns, challenges)
        .of(new PointsQuery(customerId, freedOrderId));
  }

  /** Oldest first, as "TYPE points". */
  public List<String> ledger(String customerId) {
    List<String> lines = new ArrayList<>();
    archive.filed(customerId);
    archive.entriesOf(customerId, entry -> lines.add(entry.type() + " " + entry.points()));
    return lines;
  }

  /** On a store that may fail. */
  public void erase(MongoDatabase through, String customerId, String alias, String... orderIds) {
    new Erasures(
            new WalletMoves(through, wallets, store),
            wallets,
            new OpenHolds(through),
            activities,
            new ReferralCodes(through),
            credits,
            stock,
            new PrizeGiver(wallets, credits, issuer, SHOP),
            through)
        .erase(new Erasure(customerId, alias, List.of(orderIds), false));
  }

  public Audit.AuditResult audit() {
    return new Audit(archive, wallets, new CardAudit(cards, cardArchive, stock, archive)).run();
  }

  /** The data of the events of one type that have reached the topic. */
  public List<JsonNode> published(String type) {
    return kafka.history().stream()
        .map(
            record -> Json.read(new String(record.value(), StandardCharsets.UTF_8), JsonNode.class))
        .filter(event -> event.get("type").asText().matches("dev.mizan.(points.)?" + type))
        .map(event -> event.get("data"))
        .distinct()
        .toList();
  }

  /** Does not wait for the outboxes' threads, which takes longer than most tests. */
  @Override
  public void close() {
    following.close();
    var unused =
        CompletableFuture.runAsync(
            () -> {
              try {
                outboxes.stop();
              } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
              }
            });
  }

  private static JsonNode tree(String json) {
    return dev.mizan.testkit.http.Json.of(json);
  }
}
