package dev.mizan.system.loyalty;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import dev.mizan.system.Extra;
import dev.mizan.system.SpareIssuer;
import dev.mizan.system.client.Kafka;
import dev.mizan.system.client.Part;
import dev.mizan.testkit.ProjectFiles;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Race;
import dev.mizan.testkit.http.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.bson.Document;
import org.bson.types.Binary;
import org.junit.jupiter.api.Test;

class GiftCardsIT extends PointsTest {
  private static final String CARDS = "/admin/gift-cards";

  @Test
  void pointsACardAndCashEachGetBackWhatTheyPaid() {
    give(200);
    JsonNode card = card("{amount: 100}");
    ObjectNode cart = paying(cart(500, 200), card);
    assertHas(
        customer.post("/checkout/quote", cart).data(),
        "{total: 500, amountDue: 380, giftCardsValue: 100, giftCards: [{last4: ?, used: 100, left: 0}], points: {willEarn: 96}}",
        card.get("last4"));
    String order = buy(cart);
    move("deliver", order);

    assertHas(refund(order, "{amount: 150}"), "{points: 60, giftCards: 100, cash: 44}");
    awaitCard(card, "{balance: 100, held: 0}");
    refund(order, "{amount: 33.33}");
    refund(order, "{}");

    assertHas(
        customer.get("/orders/" + order).data(),
        "{giftCardsValue: 100, refunded: {points: 200, giftCards: 100, cash: 380}}");
    assertThat(merchant.get(pathOf(card) + "/history").data().findValuesAsText("type"))
        .containsExactly("REFUND", "SPEND", "ISSUE");
    awaitBalanced();
    assertPublished(card.get("id").asText(), "dev.mizan.gift-card.entry");
  }

  @Test
  void racingCheckoutsNeverSpendACentTwice() {
    JsonNode card = card("{amount: 170}");
    ObjectNode cart = paying(cart(50), card);
    List<Response> answers = new ArrayList<>();
    for (int round = 0; round < 2; round++) {
      answers.addAll(
          Race.of(30, racer -> SANDBOX.customer(customerId + racer).post("/checkout/cod", cart)));
    }

    assertThat(Race.outcomes(answers).keySet())
        .isSubsetOf("ok", "PRICE_CHANGED", "GIFT_CARD_UNAVAILABLE");
    assertThat(
            answers.stream()
                .filter(answer -> answer.status() == 201)
                .map(answer -> answer.data().get("giftCardsValue").asInt()))
        .containsExactlyInAnyOrder(50, 50, 50, 20);
    awaitCard(card, "{balance: 0, held: 0}");
    awaitBalanced();
  }

  @Test
  void aCardThatCannotPaySaysWhy() {
    JsonNode off = card("{amount: 5}");
    merchant.patch(pathOf(off), "{isActive: false}").data();
    JsonNode empty = card("{amount: 5}");
    merchant
        .post(pathOf(empty) + "/adjust", "{delta: -5.01, reason: 'Lost'}")
        .error(400, "VALIDATION_ERROR");
    merchant.post(pathOf(empty) + "/adjust", "{delta: -5, reason: 'Lost'}").data();
    ObjectNode cart =
        paying(
            cart(50),
            card("{amount: 5, customerId: 'another'}"),
            off,
            card("{amount: 5, expiresAt: '2020-01-01'}"),
            card("{amount: 5, currency: 'USD'}"),
            empty);

    JsonNode quote = customer.post("/checkout/quote", cart).data();

    assertHas(
        quote,
        "{amountDue: 50, giftCards: [{rejected: 'not_found'}, {rejected: 'inactive'}, {rejected: 'expired'}, {rejected: 'other_currency'}, {rejected: 'empty'}]}");
    customer.post("/checkout/cod", cart).error(400, "GIFT_CARD_UNAVAILABLE");
    customer
        .post(
            "/checkout/cod",
            paying(cart(50), card("{amount: 5}")).put("expectedAmountDueMinor", 4_400))
        .error(409, "PRICE_CHANGED");
    assertNeedsRole("GIFT_CARDS_WRITE", "POST", CARDS);
  }

  @Test
  void anUnpaidOrderHoldsItsPartAndOnlyARefundLengthensACardsLife() {
    Instant end = Instant.now().plus(Duration.ofDays(1)).truncatedTo(ChronoUnit.SECONDS);
    JsonNode card = card("{amount: 30, expiresAt: ?}", end.toString());
    String unpaid = customer.post("/checkout/external", paying(cart(50), card, card)).id();
    assertHas(
        anonymous
            .post(
                "/gift-cards/balance",
                "{code: ?}",
                card.get("code").asText().toLowerCase(Locale.ROOT))
            .data(),
        "{balance: 0}");
    move("cancel", unpaid);
    awaitCard(card, "{balance: 30, held: 0, expiresAt: '" + end + "'}");

    move("cancel", buy(paying(cart(50), card)));

    awaitCard(card, "{balance: 30, held: 0}");
    assertThat(Instant.parse(merchant.get(pathOf(card)).data().get("expiresAt").asText()))
        .isAfter(end.plus(Duration.ofDays(28)));
  }

  @Test
  void aRefundToCreditPaysForTheNextOrderBeforeAnyCard() {
    String order = buy(cart(100));
    merchant.post("/order/refund", "{orderId: ?, toCredit: true}", order).error(409, "ORDER_STATE");
    move("deliver", order);
    assertHas(refund(order, "{amount: 30, toCredit: true}"), "{credit: 30, cash: 0}");
    eventually(
        () ->
            assertHas(customer.get("/customer/credit").data(), "[{currency: 'ILS', balance: 30}]"));
    JsonNode card = card("{amount: 100}");

    JsonNode next =
        customer
            .post("/checkout/external", paying(cart(50), card).put("useCredit", true))
            .data(201);

    assertHas(
        next,
        "{status: 'CONFIRMED', amountDue: 0, pricing: {giftCards: [{last4: null, used: 30}, {used: 20, left: 80}]}}");
    refund(next.get("id").asText(), "{amount: 25}");
    awaitCard(card, "{balance: 100}");
    eventually(() -> assertHas(customer.get("/customer/credit").data(), "[{balance: 5}]"));
    awaitBalanced();
  }

  @Test
  void aShopsServerPaysAGuestsOrderWithACardAndMayReplaceIt() {
    Api server = SANDBOX.server();
    JsonNode card = card("{amount: 30}");
    String path = "/integration/orders/" + unique("INV");
    ObjectNode cart = paying(Json.object("{lines: [{id: 'l', unitPrice: 20, quantity: 2}]}"), card);
    String first = server.put(path, cart).id();
    ((ObjectNode) cart.at("/lines/0")).put("quantity", 3);
    assertHas(
        server.put(path, cart.put("replaces", first)).data(),
        "{amountDue: 30, giftCardsValue: 30}");
    server.post(path + "/confirm", "{expectedTotalMinor: 6000}").data();

    server
        .post(path + "/refund", "{refundId: 'a', amount: 40, toCredit: true}")
        .error(409, "ORDER_STATE");
    assertHas(
        server.post(path + "/refund", "{refundId: 'b', amount: 40}").data(),
        "{giftCards: 30, cash: 10}");
    awaitCard(card, "{balance: 30, held: 0}");
  }

  @Test
  void noCodeIsKeptAndOnlyTheLookUpHasItsHash() throws IOException, NoSuchAlgorithmException {
    Api keyed = merchant.withHeader("Idempotency-Key", unique("key"));
    JsonNode made = keyed.post(CARDS, "{amount: 10}").data(201);
    assertThat(keyed.post(CARDS, "{amount: 10}").data(201).get("code")).isEqualTo(made.get("code"));
    String own = unique("OWN-CARD");
    merchant
        .withHeader("Idempotency-Key", unique("key"))
        .post(CARDS, "{amount: 10, code: ?}", own)
        .data(201);
    merchant.post(CARDS, "{amount: 10, code: ?}", own).error(409, "CONFLICT");
    assertHas(
        merchant.post(CARDS + "/lookup", "{code: ?}", made.get("code")).data(),
        "{id: ?}",
        made.get("id"));
    merchant.post(CARDS + "/lookup", "{code: ?}", own + "X").error(404, "NOT_FOUND");
    merchant.get(CARDS + "/" + hashOf(own)).error(404, "NOT_FOUND");
    String imported = unique("OLD-CARD");
    assertHas(
        Job.ofCsv(
                merchant,
                CARDS + "/import",
                BodyPublishers.ofString(
                    "Gift card code,Balance\n" + imported + ",10\n" + own + ",99\n"))
            .result(),
        "{created: 1, skipped: 1}");
    Job bulk = Job.of(merchant, merchant.post(CARDS + "/bulk", "{count: 3, amount: 10}"));
    assertHas(bulk.result(), "{created: 3}");
    List<String> codes = new ArrayList<>(List.of(made.get("code").asText(), own, imported));
    codes.addAll(
        merchant.get(bulk.path() + "/codes").data().findValuesAsText("code").subList(0, 2));
    ObjectNode cart = cart(100).set("giftCards", Json.of("?", codes));
    assertHas(
        customer.withHeader("Idempotency-Key", unique("key")).post("/checkout/cod", cart).data(201),
        "{giftCardsValue: 50}");
    awaitBalanced();

    List<String> texts = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    try (MongoClient store = MongoClients.create(Extra.storeUrl(SANDBOX))) {
      for (String service : ProjectFiles.services()) {
        MongoDatabase database =
            store.getDatabase(SANDBOX.setting("MIZAN_MONGODB_DATABASE_PREFIX") + "-" + service);
        database
            .listCollectionNames()
            .forEach(
                name ->
                    database
                        .getCollection(name)
                        .find()
                        .forEach(stored -> unpack(stored, name.equals("cardKeys") ? keys : texts)));
      }
    }
    for (Part part : SANDBOX.parts()) {
      if (Files.exists(part.log())) {
        texts.add(Files.readString(part.log(), StandardCharsets.ISO_8859_1));
      }
    }
    Stream.of("mizan.orders", "mizan.points")
        .flatMap(topic -> new Kafka(SANDBOX).read(topic).stream())
        .forEach(record -> texts.add(record.value()));
    Stream.of("/admin/orders", "/admin/loyalty/reports/gift-cards")
        .forEach(path -> texts.add(merchant.withHeader("Accept", "text/csv").get(path).text()));
    texts.add(merchant.get(CARDS).text());
    assertThat(texts).anyMatch(text -> text.contains(made.get("id").asText()));
    for (String code : codes) {
      String hash = hashOf(code);
      assertThat(keys).anyMatch(text -> text.contains(hash));
      assertThat(texts.stream().filter(text -> text.contains(hash))).isEmpty();
    }
    texts.addAll(keys);
    List<String> plain = codes.stream().map(code -> code.replace("-", "")).toList();
    assertThat(
            texts.stream()
                .map(text -> text.replace("-", "").toUpperCase(Locale.ROOT))
                .filter(text -> plain.stream().anyMatch(text::contains)))
        .isEmpty();
  }

  private static String hashOf(String code) throws NoSuchAlgorithmException {
    String hashed = "gift card " + code.replace("-", "").toUpperCase(Locale.ROOT);
    return HexFormat.of()
        .formatHex(
            MessageDigest.getInstance("SHA-256").digest(hashed.getBytes(StandardCharsets.UTF_8)),
            0,
            12);
  }

  @Test
  void onlyAQuoteThatNamesACardAsksAboutCards() throws IOException {
    SpareIssuer issuer = new SpareIssuer(SANDBOX);
    issuer.start();
    afterThisTest(issuer::close);
    WireMockServer loyalty =
        new WireMockServer(WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort());
    loyalty.start();
    afterThisTest(loyalty::stop);
    loyalty.stubFor(
        WireMock.any(WireMock.anyUrl())
            .willReturn(WireMock.aResponse().proxiedFrom(SANDBOX.part("loyalty-service").url())));
    Map<String, String> settings = new HashMap<>(issuer.settings());
    settings.putAll(
        Map.of(
            "MIZAN_LOYALTY_URL",
            "http://127.0.0.1:" + loyalty.port(),
            "MIZAN_NEIGHBOUR_TIMEOUT",
            "PT20S"));
    try (Extra pricing = Extra.start(SANDBOX, "pricing-service", settings).awaitReady()) {
      ToIntFunction<ObjectNode> calls =
          cart -> {
            int before =
                loyalty
                    .findAll(WireMock.postRequestedFor(WireMock.urlMatching("/internal/.*")))
                    .size();
            pricing.direct(customer).post("/checkout/quote", cart).data();
            return loyalty
                    .findAll(WireMock.postRequestedFor(WireMock.urlMatching("/internal/.*")))
                    .size()
                - before;
          };
      assertThat(calls.applyAsInt(cart(50))).isEqualTo(1);
      assertThat(calls.applyAsInt(paying(cart(50), card("{amount: 5}")))).isEqualTo(2);
    }
  }

  @Test
  void theReportFollowsWhatIsIssuedSpentAndEnded() {
    card("{amount: 7, currency: 'NOK'}");
    List<BigDecimal> before = norwegianTotals();
    card("{amount: 100, currency: 'NOK'}");
    card("{amount: 40, currency: 'NOK', expiresAt: '2020-01-01'}");
    List<BigDecimal> after = norwegianTotals();
    assertThat(
            IntStream.range(0, 4)
                .mapToObj(i -> after.get(i).subtract(before.get(i)).intValueExact()))
        .containsExactly(140, 0, 40, 100);
  }

  private List<BigDecimal> norwegianTotals() {
    JsonNode row =
        merchant
            .get("/admin/loyalty/reports/gift-cards")
            .data()
            .valueStream()
            .filter(each -> each.get("currency").asText().equals("NOK"))
            .findAny()
            .orElseThrow();
    return Stream.of("issued", "spent", "expired", "liability")
        .map(name -> row.get(name).decimalValue())
        .toList();
  }

  /** Every text in a document, and in its binary values, packed or not. */
  private static void unpack(Object value, List<String> texts) {
    if (value instanceof Document document) {
      document.values().forEach(each -> unpack(each, texts));
    } else if (value instanceof List<?> list) {
      list.forEach(each -> unpack(each, texts));
    } else if (value instanceof Binary binary) {
      try (InputStream packed = new GZIPInputStream(new ByteArrayInputStream(binary.getData()))) {
        texts.add(new String(packed.readAllBytes(), StandardCharsets.ISO_8859_1));
      } catch (IOException notPacked) {
        texts.add(new String(binary.getData(), StandardCharsets.ISO_8859_1));
      }
    } else if (value instanceof String text) {
      texts.add(text);
    }
  }

  private JsonNode card(String body, Object... values) {
    return merchant.post(CARDS, body, values).data(201);
  }

  private static String pathOf(JsonNode card) {
    return CARDS + "/" + card.get("id").asText();
  }

  private static ObjectNode paying(ObjectNode cart, JsonNode... cards) {
    return cart.set(
        "giftCards", Json.of("?", Stream.of(cards).map(card -> card.get("code")).toList()));
  }

  private JsonNode refund(String order, String body) {
    return merchant.post("/order/refund", Json.object(body).put("orderId", order)).data();
  }

  private void awaitCard(JsonNode card, String fields) {
    eventually(() -> assertHas(merchant.get(pathOf(card)).data(), fields));
  }
}
