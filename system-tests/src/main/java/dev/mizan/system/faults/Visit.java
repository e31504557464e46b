package dev.mizan.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.audit.Mismatch;
import dev.mizan.system.audit.Order;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Response;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One customer's checkout, and all that then happens to the order. */
record Visit(Customer customer, Api merchant, Api server, Caller caller, Journal journal) {
  private static final int MOST_CHECKOUTS = 6;

  record Placed(Sale sale, JsonNode order) {
    static Placed of(Basket basket, String customerId, Response answer, Journal journal) {
      JsonNode quote = answer.data().required("pricing");
      Price price = Price.of(basket, quote);
      price.differencesFrom("order " + answer.id(), quote).forEach(journal::wrong);
      return new Placed(Sale.paid(answer.id(), customerId, price, Instant.now()), answer.data());
    }

    Instant expiresAt() {
      return Instant.parse(order.required("expiresAt").asText());
    }
  }

  void run(Aisle aisle, Random random) {
    Basket basket = Basket.random(aisle, random);
    if (random.nextInt(20) == 0) {
      grant(20 + random.nextInt(100));
    }
    if (random.nextInt(10) == 0) {
      quote(basket);
    }
    int roll = random.nextInt(100);
    boolean onDelivery = roll < 50;
    Placed placed =
        roll < 80
            ? insist(basket, onDelivery ? "cod" : "external")
            : new ServerVisit(customer.id(), server, caller, journal, "INV/" + UUID.randomUUID())
                .place(basket, random);
    if (placed != null) {
      Sale sale = onDelivery ? placed.sale() : payOrNot(placed, random);
      journal.record(sale.paid() ? fulfil(sale, placed.order(), random) : sale);
    }
  }

  void grant(long points) {
    JsonNode body =
        Json.of("{customerId: ?, points: ?, reason: 'Fault run'}", customer.id(), points);
    caller.post(merchant, "/admin/loyalty/adjustments", body).data(201);
    journal.grant(customer.id(), points);
  }

  /** Buys exactly this basket and keeps it. Null if it is refused. */
  @Nullable Sale buy(Basket basket) {
    Response answer = caller.post(customer.api(), "/checkout/cod", basket.body());
    if (answer.status() != 201) {
      return null;
    }
    Sale sale = placed(basket, answer).sale();
    journal.record(sale);
    return sale;
  }

  /** A quote is held to a basket that nothing refuses. */
  private void quote(Basket wanted) {
    Code code = wanted.code().includes(Code.BUDGETED) ? Code.NONE : wanted.code();
    Basket basket = new Basket(wanted.aisle(), wanted.quantities(), code, false, 0);
    Response answer = caller.post(customer.api(), "/checkout/quote", basket.body());
    Price.of(basket, answer.data())
        .differencesFrom("quote " + answer.header("X-Request-Id"), answer.data())
        .forEach(journal::wrong);
    journal.count("steps: quotes");
  }

  private @Nullable Placed insist(Basket first, String method) {
    Basket basket = first;
    for (int tries = 0; tries < MOST_CHECKOUTS; tries++) {
      Response answer = caller.post(customer.api(), "/checkout/" + method, basket.body());
      if (answer.status() == 201) {
        return placed(basket, answer);
      }
      basket =
          basket
              .after(answer.errorCode())
              .orElseThrow(() -> new IllegalStateException(answer.toString()));
    }
    return null;
  }

  private Placed placed(Basket basket, Response answer) {
    return Placed.of(basket, customer.id(), answer, journal);
  }

  private Sale payOrNot(Placed placed, Random random) {
    Sale sale = placed.sale();
    Instant expiresAt = placed.expiresAt();
    int roll = random.nextInt(100);
    if (roll < 20) {
      journal.count("steps: left to expire");
      return sale.neverPaid(expiresAt);
    }
    if (roll < 45) {
      Instant asked = Instant.now();
      move(customer.api(), "cancel", sale).data();
      journal.count("steps: cancelled unpaid");
      return sale.neverPaid(Collections.min(List.of(asked, expiresAt)));
    }
    JsonNode number = placed.order().path("externalId");
    Response answer =
        number.isTextual()
            ? caller.post(
                server,
                ServerVisit.pathOf(number.asText()) + "/confirm",
                Json.of("{expectedTotalMinor: ?}", sale.price().total()))
            : move(merchant, "confirm", sale);
    if (answer.errorCode().equals("ORDER_STATE") && !Instant.now().isBefore(expiresAt)) {
      journal.count("steps: paid too late");
      return sale.neverPaid(expiresAt);
    }
    answer.data();
    journal.count("steps: paid later");
    return sale;
  }

  private Sale fulfil(Sale paid, JsonNode order, Random random) {
    Sale sale = paid;
    int roll = random.nextInt(100);
    if (roll < 30) {
      move(merchant, "deliver", sale).data();
      journal.count("steps: delivered");
      sale = sale.afterDelivery();
    }
    if (random.nextInt(100) < 15) {
      sale = refundPart(sale, order, random);
      if (sale.status() != Sale.Status.REFUNDED && random.nextInt(3) == 0) {
        sale = refund(sale, Json.object("{}"), sale.price().total() - sale.refunded());
      }
    }
    if (roll >= 90 && sale.status() == Sale.Status.CONFIRMED) {
      sale = sale.cancelled(Instant.now());
      move(merchant, "cancel", sale).data();
      journal.count("steps: cancelled after payment");
    }
    return sale;
  }

  private Sale refundPart(Sale sale, JsonNode order, Random random) {
    if (random.nextBoolean()) {
      long amount = 1 + random.nextLong(sale.price().total());
      return refund(sale, Json.object("{amount: ?}", Aisle.major(amount)), amount);
    }
    JsonNode line = order.at("/items/0");
    return refund(
        sale,
        Json.object("{items: [{variantId: ?, quantity: 1}]}", line.required("variantId")),
        line.required("totalMinor").asLong() / line.required("qty").asLong());
  }

  private Sale refund(Sale sale, ObjectNode request, long amount) {
    JsonNode refund =
        caller.post(merchant, "/order/refund", request.put("orderId", sale.orderId())).data();
    Order.Refunded before = sale.price().refunded(sale.refunded());
    Order.Refunded answered =
        new Order.Refunded(
            before.amountMinor() + refund.required("amountMinor").asLong(),
            before.cashMinor() + refund.required("cashMinor").asLong(),
            before.points() + refund.required("points").asLong());
    Mismatch.unlessEqual(
            "wrong refund",
            "order " + sale.orderId(),
            answered,
            sale.price().refunded(sale.refunded() + amount))
        .forEach(journal::wrong);
    journal.count("steps: refunds");
    return sale.afterRefund(amount);
  }

  private Response move(Api who, String move, Sale sale) {
    return caller.post(who, "/order/" + move, Json.of("{orderId: ?}", sale.orderId()));
  }
}
