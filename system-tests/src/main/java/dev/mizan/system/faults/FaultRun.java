package dev.mizan.system.faults;

import dev.mizan.system.audit.BookReader;
import dev.mizan.system.audit.Books;
import dev.mizan.system.audit.Mismatch;
import dev.mizan.system.client.ReplicaSet;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Response;
import dev.mizan.testkit.http.Wait;
import java.io.PrintStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps customers buying while each part is killed or frozen in turn, and then checks it all. */
final class FaultRun {
  private static final Duration LONGEST_CALM = Duration.ofMinutes(3);
  private static final Duration SETTLING = Duration.ofSeconds(60);
  private static final long OPENING_POINTS = 300;
  private static final int ORDERS_TO_A_LIMIT = 10;

  /**
   * The seed fixes the faults and each visit's choices. How they interleave is up to the machine.
   */
  record Plan(long seed, long orders, int faults, List<String> targets) {
    long ordersPerFault() {
      return Math.max(1, orders / faults);
    }

    long aisleSize() {
      return Math.max(2, ordersPerFault() / ORDERS_TO_A_LIMIT);
    }
  }

  private final Sandbox sandbox;
  private final @Nullable ReplicaSet mongodb;
  private final Plan plan;
  private final Report report;
  private final Api merchant;
  private final Api server;
  private final String name =
      "F" + UUID.randomUUID().toString().substring(0, 6).toUpperCase(Locale.ROOT);
  private final Journal journal = new Journal();
  private final List<Customer> customers = new ArrayList<>();
  private final List<Aisle> aisles = new ArrayList<>();

  FaultRun(Sandbox sandbox, @Nullable ReplicaSet mongodb, Plan plan, PrintStream out) {
    this.sandbox = sandbox;
    this.mongodb = mongodb;
    this.plan = plan;
    this.report = new Report(out);
    this.merchant = sandbox.merchant();
    this.server = sandbox.server();
  }

  List<Mismatch> run() {
    try (Shop shop = new Shop(merchant)) {
      Members members = new Members("M" + name, sandbox, shop, journal);
      open(shop);
      members.shopDuring(plan.seed(), this::shopUnderFaults);
      report.traffic(journal, aisles);
      if (mongodb != null) {
        report.line("rollbacks in MongoDB", mongodb.rollbacks());
      }
      List<Mismatch> found = new ArrayList<>(settle(members));
      aisles.forEach(aisle -> aisle.limits().forEach(this::useUp));
      if (found.isEmpty()) {
        found.addAll(settle(members));
      }
      Reckoning reckoning = new Reckoning(journal.sales());
      aisles.forEach(reckoning::limits);
      found.addAll(reckoning.mismatches());
      found.addAll(journal.wrongAnswers());
      report.verdict(found);
      return found;
    }
  }

  private void open(Shop shop) {
    shop.applySettings();
    for (int i = 1; i <= plan.faults(); i++) {
      aisles.add(Aisle.open(name + "-" + i, plan.aisleSize(), shop));
    }
    // Every replica must know the last of the promotions before a price is held against them.
    Instant seenEverywhere = Instant.now().plusSeconds(1);
    for (int i = 1; i <= 4 * plan.aisleSize(); i++) {
      String id = name + "-customer-" + i;
      customers.add(new Customer(id, sandbox.customer(id)));
    }
    customers.forEach(customer -> visit(customer).grant(OPENING_POINTS));
    Wait.pause(Duration.between(Instant.now(), seenEverywhere));
    report.step(
        "Seed "
            + plan.seed()
            + ": "
            + aisles.size()
            + " aisles and "
            + customers.size()
            + " customers");
  }

  private void shopUnderFaults() {
    List<Fault> faults = Fault.plan(plan.targets(), plan.faults(), new Random(plan.seed()));
    try (Crowd crowd =
        new Crowd(customers, merchant, server, journal, plan.seed(), aisles.get(0))) {
      for (int i = 0; i < faults.size(); i++) {
        Fault fault = faults.get(i);
        Aisle aisle = aisles.get(i);
        crowd.moveTo(aisle, journal.orders() + plan.ordersPerFault());
        awaitOrders(journal.orders() + plan.ordersPerFault() / 4);
        Instant began = Instant.now();
        String done = inject(fault, aisle);
        report.fault(done, Duration.between(began, Instant.now()), journal.orders());
        awaitOrders(plan.orders() * (i + 1) / faults.size());
      }
    }
  }

  private String inject(Fault fault, Aisle aisle) {
    if (mongodb != null && fault.target().equals(Fault.MONGODB)) {
      return fault.inject(mongodb);
    }
    if (mongodb != null && fault.target().equals(Fault.NETWORK)) {
      return fault.inject(mongodb.link().orElseThrow());
    }
    return fault.inject(sandbox, fault.silencesAnotherService() ? () -> probe(aisle) : () -> {});
  }

  private void awaitOrders(long count) {
    Wait.until("there are " + count + " orders", LONGEST_CALM, () -> journal.orders() >= count);
  }

  /** Asks for a quote that needs every service, while one of them is frozen. */
  private void probe(Aisle aisle) {
    Basket basket = new Basket(aisle, Map.of(Good.WITH_GIFT, 1), Code.COUNTED, true, 100);
    Instant asked = Instant.now();
    Response answer = customers.get(0).api().post("/checkout/quote", basket.body());
    report.refusedAfter(Duration.between(asked, Instant.now()));
    Mismatch.unlessEqual(
            "quote without a neighbour", answer.header("X-Request-Id"), answer.status(), 503)
        .forEach(journal::wrong);
  }

  /** Takes what cancellations gave back. It must all be there, and no more. */
  private void useUp(Limit limit) {
    List<Sale> sales = journal.sales();
    Set<String> takers =
        sales.stream()
            .filter(sale -> limit.takenBy(sale) > 0 && sale.gaveUpAt() == null)
            .map(Sale::customerId)
            .collect(Collectors.toSet());
    long used = limit.usedBy(sales);
    for (Customer customer : customers) {
      if (!takers.contains(customer.id())) {
        Sale sale = visit(customer).buy(limit.filler());
        long taken = sale == null ? 0 : limit.takenBy(sale);
        used += taken;
        if (taken == 0 || used > limit.most()) {
          return;
        }
      }
    }
  }

  /** Looks until all agrees, or for as long as anything may take to settle. */
  private List<Mismatch> settle(Members members) {
    BookReader reader = BookReader.of(sandbox);
    Instant deadline = Instant.now().plus(SETTLING);
    while (true) {
      boolean last = Instant.now().isAfter(deadline);
      Books all = reader.read();
      Books books = all.only(customer -> customer.startsWith(name));
      Reckoning reckoning = new Reckoning(journal.sales()).orders(books);
      customers.forEach(customer -> reckoning.wallet(customer, journal.grantedTo(customer.id())));
      aisles.forEach(aisle -> reckoning.counters(aisle, merchant));
      List<Mismatch> found = new ArrayList<>(books.mismatches());
      found.addAll(members.mismatches(all));
      found.addAll(reckoning.mismatches());
      report.step("Compared " + books.summary() + ": " + found.size() + " differ");
      if (found.isEmpty() || last) {
        return found;
      }
      Wait.pause(Duration.ofSeconds(2));
    }
  }

  private Visit visit(Customer customer) {
    return new Visit(
        customer, merchant, server, new Caller(Runnable::run, journal, () -> {}), journal);
  }
}
