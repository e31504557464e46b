package dev.mizan.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.audit.Mismatch;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Race;
import dev.mizan.testkit.http.Response;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * One order that a shop's own server places, under its own number: sent twice at once, and perhaps
 * replaced by two rivals.
 */
record ServerVisit(String customerId, Api server, Caller caller, Journal journal, String number) {

  /** Returns the order that has the number in the end, or null where none is live. */
  Visit.@Nullable Placed place(Basket basket, Random random) {
    Visit.Placed first = race(List.of(basket, basket), null);
    if (first == null || random.nextBoolean()) {
      return first;
    }
    Instant asked = Instant.now();
    Visit.Placed second =
        race(
            List.of(Basket.random(basket.aisle(), random), Basket.random(basket.aisle(), random)),
            first.sale().orderId());
    if (second == null) {
      // A refusal at the holds has cancelled the first, and one at the quote has not.
      caller.post(server, pathOf(number) + "/cancel", Json.of("{}")).data();
    } else {
      journal.count("steps: replaced by a server");
      Mismatch.unlessEqual(
              "late retry taken", number, put(basket.lines(customerId)).errorCode(), "CONFLICT")
          .forEach(journal::wrong);
    }
    journal.record(first.sale().neverPaid(Collections.min(List.of(asked, first.expiresAt()))));
    return second;
  }

  static String pathOf(String number) {
    return "/integration/orders/" + Api.encode(number);
  }

  private Visit.@Nullable Placed race(List<Basket> baskets, @Nullable String replaces) {
    List<Response> answers =
        Race.of(
            baskets.size(),
            racer -> put(baskets.get(racer).lines(customerId).put("replaces", replaces)));
    Visit.Placed won = null;
    for (int i = 0; i < answers.size(); i++) {
      Response answer = answers.get(i);
      if (answer.status() >= 300) {
        boolean outrun = replaces != null && answer.errorCode().equals("CONFLICT");
        if (!outrun && baskets.get(i).after(answer.errorCode()).isEmpty()) {
          throw new IllegalStateException(answer.toString());
        }
      } else if (won == null) {
        won = Visit.Placed.of(baskets.get(i), customerId, answer, journal);
        journal.count("steps: placed by a server");
      } else {
        Mismatch.unlessEqual("number given twice", number, answer.id(), won.sale().orderId())
            .forEach(journal::wrong);
      }
    }
    return won;
  }

  private Response put(JsonNode body) {
    return caller.send("PUT", server, pathOf(number), body);
  }
}
