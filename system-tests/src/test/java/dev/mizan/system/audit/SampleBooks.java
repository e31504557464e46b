package dev.mizan.system.audit;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.testkit.http.Json;
import java.util.stream.Stream;

/** Books that agree: one confirmed, partly refunded order that has something in every ledger. */
final class SampleBooks {
  private final JsonNode json =
      Json.of(
          """
          {orders: [{id: 'o1', customerId: 'ann', stage: 'CONFIRMED', fate: 'CONFIRMED',
                     claims: {promotions: {ruleIds: ['r'], campaigns: [{id: 'c', discountMinor: 500}],
                                           offers: [{id: 'f', discountMinor: 0}], currency: 'ILS'},
                              gifts: {gifts: [{gift: {productId: 'pen'}, quantity: 2}]},
                              coupon: {couponId: 'k', code: 'A', discountMinor: 300, currency: 'ILS'}},
                     state: {version: 4, confirmedAt: '2026-06-10T09:00:00Z', totalMinor: 10000, pointsUsed: 100,
                             refunded: {amountMinor: 1000, cashMinor: 900, points: 10}}}],
           ledgers: [
             {service: 'PROMOTIONS',
              holds: [{orderId: 'o1', state: 'CONSUMED', purpose: {customerId: 'ann'},
                       shares: [{pool: 'uses:r', amount: 1}, {pool: 'budget:c:ILS', amount: 500}]}],
              pools: [{pool: 'uses:r', used: 1, load: 1}, {pool: 'budget:c:ILS', used: 500, load: 500}]},
             {service: 'COUPON',
              holds: [{orderId: 'o1', state: 'CONSUMED',
                       purpose: {customerId: 'ann', coupon: {couponId: 'k', code: 'A', discountMinor: 300, currency: 'ILS'}},
                       shares: [{pool: 'uses:k', amount: 1}, {pool: 'customer:k:ann', amount: 1},
                                {pool: 'budget:k:ILS', amount: 300}, {pool: 'code:k:A', amount: 1}]},
                      {orderId: 'undone', state: 'RELEASED', shares: []}],
              pools: [{pool: 'uses:k', used: 1, load: 1}, {pool: 'customer:k:ann', used: 1, load: 1},
                      {pool: 'budget:k:ILS', used: 300, load: 300}, {pool: 'code:k:A', used: 1, load: 1}]},
             {service: 'GIFT_INVENTORY',
              holds: [{orderId: 'o1', state: 'CONSUMED', purpose: {customerId: 'ann'},
                       shares: [{pool: 'stock:pen\\t=', amount: 2}]}],
              pools: [{pool: 'stock:pen\\t=', used: 2, supplied: 2, load: 0}]}],
           points: [{orderId: 'o1', customerId: 'ann', orderVersion: 3, spent: 100, returned: 10, pending: 16}],
           wallets: {wallets: 1, details: []}, cardUses: []}
          """);

  /** Takes changes such as {@code /points/0/spent=99}, parted by semicolons. */
  static Books with(String changes) {
    SampleBooks sample = new SampleBooks();
    Stream.of(changes.split(";")).filter(change -> !change.isBlank()).forEach(sample::apply);
    return Json.MAPPER.convertValue(sample.json, Books.class);
  }

  private void apply(String change) {
    String[] sides = change.strip().split("=", 2);
    JsonPointer field = JsonPointer.compile(sides[0]);
    ((ObjectNode) json.at(field.head())).set(field.last().getMatchingProperty(), Json.of(sides[1]));
  }
}
