package dev.mizan.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.upgrade.Notes.Exchange;
import dev.mizan.testkit.http.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A release's answers with the changes that CHANGELOG.md announces. Nothing else may differ. */
final class MigratedAnswers {
  private static final String SETTINGS = "/admin/settings";

  private List<Exchange> exchanges;

  private MigratedAnswers(Notes notes) {
    exchanges = notes.exchanges();
  }

  static List<Exchange> of(Notes notes, Sandbox sandbox) {
    MigratedAnswers answers = new MigratedAnswers(notes);
    answers.addVersion(
        SETTINGS, "{publicWholesalePrices: false, paymentMethods: ['cod', 'stripe', 'external']}");
    answers.replace("\"maxUndeliveredCodOrders\":null", "\"maxUndeliveredCodOrders\":10");
    if (notes.ids().containsKey("newsletter")) {
      answers.addVersion("/admin/loyalty/settings", "{referralMinOrder: null}");
      answers.addVersion(notes.id("newsletter"), "{issuedOnly: true}");
      answers.addVersion(notes.id("prize"), "{issuedOnly: true}");
      answers.nameByTheEnteredCode(notes.id("refunded"), "TEN", "ONCE-A");
      answers.nameByTheEnteredCode(notes.id("unpaid"), "TEN", "ONCE-B");
      answers.nameByTheEnteredCode(notes.id("abandoned"), "TEN", "ONCE-C");
      answers.nameByTheEnteredCode(
          answers.answerOf("/integration/orders/1001").get("id").asText(), "NEWS", "NEWS-A");
      Map.of(
              "spentCard",
              notes.id("spentCardCode"),
              "heldCard",
              notes.id("heldCardCode"),
              "ownCard",
              "123456789012")
          .forEach(
              (card, code) -> {
                String former = notes.id(card).replaceFirst(".*/", "");
                String id =
                    sandbox.merchant().post("/admin/gift-cards/lookup", "{code: ?}", code).id();
                assertThat(id).isNotEqualTo(former);
                answers.replace(former, id);
              });
    }
    return answers.exchanges;
  }

  /** A migration has changed these fields of a definition, in a version of its own. */
  private void addVersion(String path, String fields) {
    ObjectNode definition = (ObjectNode) answerOf(path);
    int version = definition.get("version").asInt() + 1;
    definition.setAll(Json.object(fields));
    definition.put("version", version).remove("updatedAt");
    ((ArrayNode) answerOf(path + "/history"))
        .insert(0, Json.of("{version: ?, by: 'upgrade', after: ?}", version, Json.of(fields)));
  }

  /** An order does not show its coupon's own code. A replayed answer stays as it was sent. */
  private void nameByTheEnteredCode(String orderId, String own, String entered) {
    exchanges.stream()
        .filter(each -> each.key() == null)
        .map(Exchange::answer)
        .flatMap(answer -> answer.isArray() ? answer.valueStream() : Stream.of(answer))
        .filter(order -> order.path("id").asText().equals(orderId))
        .flatMap(order -> order.get("promotions").valueStream())
        .filter(promotion -> promotion.get("name").asText().equals(own))
        .forEach(promotion -> ((ObjectNode) promotion).put("name", entered));
  }

  private JsonNode answerOf(String path) {
    return exchanges.stream()
        .filter(each -> each.path().equals(path))
        .findAny()
        .orElseThrow()
        .answer();
  }

  private void replace(String released, String present) {
    exchanges =
        exchanges.stream()
            .map(
                each ->
                    new Exchange(
                        each.caller(),
                        each.path().replace(released, present),
                        each.key(),
                        each.body(),
                        Json.of(Json.write(each.answer()).replace(released, present))))
            .toList();
  }
}
