package dev.mizan.system.faults;

import dev.mizan.system.audit.Books;
import dev.mizan.system.audit.Mismatch;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Response;
import dev.mizan.testkit.http.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A few customers who race for two nearly empty gift cards, and buy rewards, beside the crowd. */
final class Members {
  private static final int COUNT = 4;
  private static final long REWARD_POINTS = 10;
  private static final long TOP_UP_MINOR = 2_500;
  private static final Duration PAUSE = Duration.ofMillis(600);

  /**
   * @param due what the answers say is on it, in minor units
   */
  private record Card(String path, String code, AtomicLong due) {}

  private record Member(Customer customer, AtomicLong codes, AtomicLong credits) {}

  private final String name;
  private final Api merchant;
  private final Journal journal;
  private final List<Card> cards;
  private final List<Member> members;
  private final String codeReward;
  private final String creditReward;
  private volatile boolean leaving;

  Members(String name, Sandbox sandbox, Shop shop, Journal journal) {
    this.name = name;
    this.merchant = shop.merchant();
    this.journal = journal;
    merchant
        .put(
            "/admin/products/" + name,
            "{title: 'Tea', variants: [{id: ?, prices: [{amount: 10}]}]}",
            name)
        .data();
    String coupon =
        shop.create("/admin/coupons", "{code: ?, type: 'fixed', value: 1, issuedOnly: true}", name);
    codeReward =
        shop.create(
            "/admin/loyalty/rewards", "{points: ?, gives: {couponId: ?}}", REWARD_POINTS, coupon);
    creditReward =
        shop.create("/admin/loyalty/rewards", "{points: ?, gives: {credit: 1}}", REWARD_POINTS);
    cards =
        Stream.generate(
                () ->
                    merchant
                        .post("/admin/gift-cards", "{amount: ?}", Aisle.major(TOP_UP_MINOR))
                        .data(201))
            .limit(2)
            .map(
                card ->
                    new Card(
                        "/admin/gift-cards/" + card.required("id").asText(),
                        card.required("code").asText(),
                        new AtomicLong(TOP_UP_MINOR)))
            .toList();
    members =
        IntStream.range(0, COUNT)
            .mapToObj(
                i ->
                    new Member(
                        new Customer(name + i, sandbox.customer(name + i)),
                        new AtomicLong(),
                        new AtomicLong()))
            .toList();
    members.forEach(
        member ->
            merchant
                .post(
                    "/admin/loyalty/adjustments",
                    "{customerId: ?, points: 1000000, reason: 'Fault run'}",
                    member.customer().id())
                .data(201));
  }

  /** They shop for as long as the work takes. */
  void shopDuring(long seed, Runnable work) {
    ExecutorService threads = Executors.newCachedThreadPool();
    Caller caller = new Caller(threads, journal, () -> {});
    List<CompletableFuture<Void>> shopping =
        IntStream.range(0, COUNT)
            .mapToObj(
                i ->
                    CompletableFuture.runAsync(
                        () -> shop(members.get(i), caller, new Random(seed + i)), threads))
            .toList();
    try {
      work.run();
    } finally {
      leaving = true;
      shopping.forEach(CompletableFuture::join);
      threads.shutdown();
      Wait.until("every request has ended", threads::isTerminated);
    }
  }

  List<Mismatch> mismatches(Books books) {
    List<Mismatch> found = new ArrayList<>(books.only(id -> id.startsWith(name)).mismatches());
    for (Card card : cards) {
      Mismatch.unlessEqual(
              "card balance",
              card.path(),
              merchant.get(card.path()).data().required("balanceMinor").asLong(),
              card.due().get())
          .forEach(found::add);
    }
    for (Member member : members) {
      Api api = member.customer().api();
      long codes = member.codes().get();
      long credits = member.credits().get();
      List<Long> shown =
          List.of(
              api.get("/customer/points").data().required("used").asLong(),
              (long) api.get("/customer/codes?limit=1000").data().size(),
              api.get("/customer/credit").data().at("/0/balanceMinor").asLong());
      Mismatch.unlessEqual(
              "points, codes and credit",
              member.customer().id(),
              shown,
              List.of(REWARD_POINTS * (codes + credits), codes, 100 * credits))
          .forEach(found::add);
    }
    return found;
  }

  private void shop(Member member, Caller caller, Random random) {
    while (!leaving) {
      try {
        if (random.nextInt(3) == 0) {
          redeem(member, caller, random.nextBoolean() && member.codes().get() < 1_000);
        } else {
          buy(member, cards.get(random.nextInt(cards.size())), caller, random);
        }
      } catch (AssertionError | RuntimeException e) {
        journal.wrong(new Mismatch("unexpected answer", member.customer().id(), e.toString()));
      }
      Wait.pause(PAUSE);
    }
  }

  private void redeem(Member member, Caller caller, boolean forACode) {
    caller
        .post(
            member.customer().api(),
            "/customer/rewards/" + (forACode ? codeReward : creditReward) + "/redeem",
            Json.of("{}"))
        .data();
    (forACode ? member.codes() : member.credits()).incrementAndGet();
    journal.count("steps: rewards");
  }

  private void buy(Member member, Card card, Caller caller, Random random) {
    Response answer =
        caller.post(
            member.customer().api(),
            "/checkout/cod",
            Json.of(
                "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: 1}], giftCards: [?]}",
                name,
                card.code()));
    if (answer.errorCode().equals("GIFT_CARD_UNAVAILABLE")) {
      caller
          .post(
              merchant,
              card.path() + "/adjust",
              Json.of("{delta: ?, reason: 'Fault run'}", Aisle.major(TOP_UP_MINOR)))
          .data();
      card.due().addAndGet(TOP_UP_MINOR);
    } else if (!answer.errorCode().equals("PRICE_CHANGED")) {
      long used = answer.data(201).required("giftCardsValueMinor").asLong();
      long back = random.nextInt(3) == 0 ? 1 + random.nextInt(1_000) : 0;
      if (back > 0) {
        caller
            .post(
                merchant,
                "/order/refund",
                Json.of("{orderId: ?, amount: ?}", answer.id(), Aisle.major(back)))
            .data();
      }
      card.due().addAndGet(Math.min(back, used) - used);
      journal.count("steps: paid by card");
    }
  }
}
