package dev.mizan.console.admin.preview;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.ApiJson;
import dev.mizan.engine.condition.Schedule;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes up the customer, the order and the hour that a promotion asks for. Pure. */
final class SampleBuyer {
  /** What the simulation takes a fact for when it is not stated, and then its other values. */
  private static final Map<String, List<Object>> USUAL =
      Map.of(
          "customer.id", List.of("sample-customer"),
          "customer.accountType", List.of("retail", "wholesale"),
          "customer.isGuest", List.of(false, true),
          "customer.referred", List.of(false, true),
          "customer.orderCount", List.of(0),
          "customer.spend", List.of(0));

  private final JsonNode promotion;
  private final Map<String, List<Demand>> byFact;

  /**
   * @param choice which part to go by where one of several would do
   */
  SampleBuyer(JsonNode promotion, int choice) {
    this.promotion = promotion;
    JsonNode asked =
        Demand.joined(
            "all",
            promotion.path("when"),
            Demand.isIn("customer.id", promotion.path("customerIds")),
            Demand.isIn("customer.accountType", promotion.at("/conditions/accountType")));
    byFact = Demand.of(asked, choice).stream().collect(Collectors.groupingBy(Demand::fact));
  }

  /** The first instant from now on at which it has started and is within its weekly hours. */
  Instant firstLive(Instant now, ZoneId zone) {
    Instant start = Collections.max(List.of(now, instant("startAt", now)));
    JsonNode hours = promotion.path("schedule");
    if (hours.isEmpty()) {
      return start;
    }
    Schedule schedule =
        new Schedule(
            Arrays.stream(Schedule.Day.values())
                .filter(day -> Documents.texts(hours.path("days")).contains(day.name()))
                .toList(),
            LocalTime.parse(hours.path("from").asText("00:00")),
            LocalTime.parse(hours.path("to").asText("00:00")));
    LocalDate day = LocalDate.ofInstant(start, zone);
    return Stream.concat(
            Stream.of(start),
            day.datesUntil(day.plusWeeks(2))
                .map(each -> each.atTime(schedule.from()).atZone(zone).toInstant()))
        .filter(
            at ->
                !at.isBefore(start)
                    && !at.isAfter(instant("endAt", Instant.MAX))
                    && schedule.covers(at, zone))
        .findFirst()
        .orElse(start);
  }

  /** Adds to a simulation's request. A customer whom it names keeps their own facts. */
  void describe(ObjectNode request, ZonedDateTime at) {
    request.set("accountType", valueOf("customer.accountType"));
    for (String fact : List.of("channel", "storeId", "paymentMethod")) {
      state(request, fact, "order." + fact);
    }
    state(request.withObjectProperty("address"), "city", "order.city");
    state(request.withObjectProperty("address"), "country", "order.country");
    stateAttributes(request, "order.attributes.");
    if (!request.hasNonNull("customerId") && !valueOf("customer.isGuest").asBoolean()) {
      state(request, "tier", "customer.tier");
      state(request, "referred", "customer.referred");
      describeCustomer(request.putObject("customer"), at);
    }
  }

  /** Whether it asks anything of the customer or the order. */
  boolean isParticular() {
    return byFact.keySet().stream().anyMatch(fact -> !fact.startsWith("cart."));
  }

  boolean asksAboutShipping() {
    return byFact.containsKey("order.shippingMode") || byFact.containsKey("order.deliveryAreaId");
  }

  /**
   * @param shipping the fields of a request that choose a way of shipping
   */
  boolean accepts(JsonNode shipping) {
    return Stream.of("shippingMode", "deliveryAreaId")
        .allMatch(field -> meets("order." + field, shipping.path(field)));
  }

  private void describeCustomer(ObjectNode customer, ZonedDateTime at) {
    customer.set("id", valueOf("customer.id"));
    state(customer, "orderCount", "customer.orderCount");
    state(customer, "spend", "customer.spend");
    stateAttributes(customer, "customer.attributes.");
    // A customer may be in many segments, so each test that asks for one gets its own.
    List<Demand> segments = demandsOn("customer.segments");
    for (Demand wanted : segments.stream().filter(Demand::holds).toList()) {
      wanted
          .candidates()
          .filter(
              name ->
                  wanted.isMetBy(name)
                      && segments.stream().allMatch(other -> other.holds() || other.isMetBy(name)))
          .findFirst()
          .ifPresent(name -> customer.withArrayProperty("segments").add(name.asText()));
    }
    JsonNode birthdayIn = valueOf("customer.daysFromBirthday");
    if (birthdayIn.isNumber()) {
      // A leap year, so that every day has its birthday.
      customer.put(
          "birthday", at.toLocalDate().plusDays(days(birthdayIn)).withYear(2000).toString());
    }
    JsonNode absentFor = valueOf("customer.daysSinceLastOrder");
    if (absentFor.isNumber()) {
      customer.put("lastOrderAt", at.minusDays(days(absentFor)).toInstant().toString());
    }
  }

  /** No more than a century, which keeps the date one that the API takes. */
  private static long days(JsonNode count) {
    return (long) Math.min(36_500, Math.abs(count.asDouble()));
  }

  private void stateAttributes(ObjectNode owner, String prefix) {
    byFact.keySet().stream()
        .filter(fact -> fact.startsWith(prefix))
        .forEach(
            fact ->
                state(
                    owner.withObjectProperty("attributes"), fact.substring(prefix.length()), fact));
  }

  private void state(ObjectNode owner, String field, String fact) {
    JsonNode value = valueOf(fact);
    if (byFact.containsKey(fact) && !value.isNull()) {
      owner.set(field, value);
    }
  }

  /** One that meets every test of the fact, or else its usual one. */
  private JsonNode valueOf(String fact) {
    List<JsonNode> usual =
        USUAL.containsKey(fact)
            ? USUAL.get(fact).stream().<JsonNode>map(ApiJson.MAPPER::valueToTree).toList()
            : List.of(NullNode.getInstance());
    return Stream.concat(usual.stream(), demandsOn(fact).stream().flatMap(Demand::candidates))
        .filter(value -> fact.contains(".attributes.") || value.asDouble() >= 0)
        .filter(value -> meets(fact, value))
        .findFirst()
        .orElse(usual.get(0));
  }

  private boolean meets(String fact, JsonNode value) {
    return demandsOn(fact).stream().allMatch(demand -> demand.isMetBy(value));
  }

  private List<Demand> demandsOn(String fact) {
    return byFact.getOrDefault(fact, List.of());
  }

  private Instant instant(String field, Instant otherwise) {
    return promotion.hasNonNull(field) ? Instant.parse(promotion.get(field).asText()) : otherwise;
  }
}
