package dev.mizan.console.admin.sentence;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.sheet.ConditionBuilder;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.admin.sheet.Several;
import dev.mizan.console.admin.sheet.Wording;
import dev.mizan.console.language.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One promotion as a sentence: what it gives, and then a clause for each of its terms. */
public final class Sentence {

  private final Kind kind;
  private final JsonNode promotion;
  private final Wording wording;
  private final Words words;
  private final Benefits benefits;
  private final Goods goods;
  private final List<String> clauses = new ArrayList<>();

  public Sentence(Kind kind, JsonNode promotion, Wording reader) {
    this.kind = kind;
    this.promotion = promotion;
    wording =
        reader.in(
            promotion
                .path("currency")
                .asText(promotion.at("/conditions/currency").asText(reader.currency())));
    words = wording.words();
    goods = new Goods(wording);
    benefits = new Benefits(wording, goods);
  }

  public String headline() {
    return benefits.of(kind, promotion);
  }

  public String whole() {
    clauses.clear();
    clauses.add(headline());
    addTerms();
    addAudience();
    addLimits();
    return String.join(words.say("admin.comma") + " ", clauses) + ".";
  }

  private void addTerms() {
    String excluded = goods.excluded(promotion);
    if (!excluded.isEmpty()) {
      clauses.add(words.say("sentence.except") + " " + excluded);
    }
    flag("/excludeDiscounted", "sentence.notReduced");
    number("/conditions/minQty", "sentence.fromUnits");
    amount("/minOrderTotal", "sentence.fromOrder");
    amount("/minTotal", "sentence.fromOrder");
    amount("/maxDiscount", "sentence.upTo");
    // The gift of a stamp card waits behind a code that only its issued codes stand for.
    if (promotion.path("issuedOnly").asBoolean()
        || promotion.at("/partOf/kind").asText().equals("coupon")) {
      clauses.add(words.say("sentence.withIssuedCode"));
    } else {
      Stream.of("/code", "/couponCode", "/conditions/couponCode")
          .map(promotion::at)
          .filter(JsonNode::isTextual)
          .forEach(code -> clauses.add(words.say("sentence.withCode", code.asText())));
    }
  }

  private void addAudience() {
    flag("/firstOrderOnly", "sentence.firstOrder");
    if (promotion.at("/conditions/accountType").isTextual()) {
      clauses.add(words.name("sentence.account", promotion.at("/conditions/accountType").asText()));
    }
    List<String> customers = Documents.texts(promotion.path("customerIds"));
    if (!customers.isEmpty()) {
      clauses.add(words.say("sentence.for") + " " + wording.anyOf(customers));
    }
    if (!Documents.isBlank(promotion.path("when"))) {
      clauses.add(
          words.say("sentence.when")
              + " "
              + ConditionBuilder.ON_CART.inWords(promotion.get("when"), wording));
    }
    JsonNode schedule = promotion.path("schedule");
    int days = schedule.path("days").size();
    if (days > 0 && days < Several.WEEKDAYS.values().size()) {
      clauses.add(
          words.say(
              "sentence.onDays",
              words.allOf(
                  Documents.texts(schedule.get("days")).stream()
                      .map(day -> words.name("fields.days", day))
                      .toList())));
    }
    if (schedule.hasNonNull("from") && schedule.hasNonNull("to")) {
      clauses.add(
          words.say("sentence.hours", schedule.get("from").asText(), schedule.get("to").asText()));
    }
  }

  private void addLimits() {
    number("/maxSets", "sentence.sets");
    number("/usagePerUser", "sentence.limit.orders.each");
    number("/usageLimit", "sentence.limit.orders");
    number("/maxUses", "sentence.limit.orders");
    for (JsonNode limit : promotion.path("limits")) {
      String counted =
          limit.path("counts").asText("orders")
              + (limit.path("perCustomer").asBoolean() ? ".each" : "");
      clauses.add(
          words.say("sentence.limit." + counted, limit.path("max").asLong())
              + (limit.hasNonNull("every")
                  ? " " + words.name("sentence.every", limit.get("every").asText())
                  : ""));
    }
    amount("/budget", "sentence.budget");
  }

  private void flag(String pointer, String key) {
    if (promotion.at(pointer).asBoolean()) {
      clauses.add(words.say(key));
    }
  }

  private void number(String pointer, String key) {
    if (promotion.at(pointer).asLong() > 0) {
      clauses.add(words.say(key, promotion.at(pointer).asLong()));
    }
  }

  private void amount(String pointer, String key) {
    if (promotion.at(pointer).decimalValue().signum() > 0) {
      clauses.add(words.say(key, benefits.money(promotion.at(pointer))));
    }
  }
}
