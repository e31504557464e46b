package dev.mizan.console.admin.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.api.ApiJson;
import dev.mizan.console.api.Failure;
import dev.mizan.console.form.Form;
import dev.mizan.console.language.Language;
import dev.mizan.console.language.Preference;
import dev.mizan.console.language.Words;
import dev.mizan.engine.form.Campaign;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.form.GiftRule;
import dev.mizan.engine.form.Offer;
import dev.mizan.engine.form.Rule;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SheetTest {
  private static final String COUPON =
      """
      {'code': 'SAVE', 'isActive': true, 'type': 'percent', 'value': 10, 'usageLimit': 5,
       'startAt': '2026-10-24T23:30:00.250Z', 'endAt': '2026-12-31T21:59:59.999Z',
       'schedule': {'days': ['SAT', 'FRI'], 'from': '22:00', 'to': '02:00'}, 'addedLater': 1}""";
  private static final String PRODUCT =
      """
      {'title': 'Mug', 'isActive': true, 'variants': [
        {'id': 'a', 'prices': [{'amount': 1}]},
        {'id': 'b', 'barcode': '42', 'prices': [{'amount': 2, 'currency': 'USD'}]}]}""";

  @Test
  void savingAnUntouchedFormChangesNothingThatItRoundsOrHides() {
    assertThat(opened("coupons", COUPON).changesTo(json(COUPON))).isEmpty();
  }

  @Test
  void anEditSendsWhatWasChangedAndNothingElse() {
    Sheet sheet = opened("coupons", COUPON);
    sheet.form().set("percentOff", "١٢٫٥").set("usageLimit", "");

    assertJson(sheet.changesTo(json(COUPON)), "{'value': 12.5, 'usageLimit': null}");
  }

  @Test
  void switchingTheScheduleOffRemovesItWhole() {
    Sheet sheet = opened("coupons", COUPON);
    sheet.form().set("hours", "none");

    assertJson(sheet.changesTo(json(COUPON)), "{'schedule': null}");
  }

  @Test
  void choosingAnotherEffectRemovesTheOldOneAndIgnoresItsField() {
    String rule = "{'active': true, 'priority': 0, 'effects': {'percentOff': 15, 'badge': 'Sale'}}";
    Sheet sheet = opened("rules", rule);
    sheet
        .form()
        .set("effects", "effects.specialPrice")
        .set("effects.specialPrice", "9,90")
        .set("effects.percentOff", "junk");

    assertJson(
        sheet.changesTo(json(rule)), "{'effects': {'percentOff': null, 'specialPrice': 9.9}}");
    assertThat(sheet.form().isValid()).isTrue();
  }

  @Test
  void anEditOfADealKeepsWhatItsPartsAreOfAndItsConditions() {
    String deal =
        "{'type': 'DEAL', 'buy': [{'qty': 2, 'of': {'fact': 'line.brandId', 'in': ['b']}}], 'get': [{'qty': 1}], 'effect': {'percentOff': 100}, 'when': {'fact': 'customer.tier', 'in': ['Gold']}}";
    Sheet sheet = opened("offers", deal);
    assertThat(sheet.changesTo(json(deal))).isEmpty();
    sheet
        .form()
        .set("buy[0].qty", "3")
        .set("effect", "effect.setPrice")
        .set("effect.setPrice", "5");

    assertJson(
        sheet.changesTo(json(deal)),
        "{'buy': [{'qty': 3, 'of': {'fact': 'line.brandId', 'in': ['b']}}], 'effect': {'percentOff': null, 'setPrice': 5}}");
    assertThat(sheet.form().isValid()).isTrue();
  }

  @Test
  void anUnlockCouponIsSavedWithoutAValue() {
    String coupon = "{'code': 'SHIP', 'type': 'unlock', 'value': 0}";
    Sheet sheet = opened("coupons", coupon);
    sheet.form().set("usageLimit", "5");

    assertJson(sheet.changesTo(json(coupon)), "{'usageLimit': 5}");
    assertThat(sheet.form().isValid()).isTrue();
  }

  @Test
  void aFieldThatStaysHiddenKeepsItsValue() {
    String campaign = "{'type': 'percent', 'value': 5, 'appliesTo': 'all', 'productIds': ['p1']}";
    Sheet sheet = opened("campaigns", campaign);
    sheet.form().set("name", "Autumn");

    assertJson(sheet.changesTo(json(campaign)), "{'name': 'Autumn'}");
  }

  @Test
  void aRowKeepsWhatTheFormDoesNotShowWhenAnEarlierOneIsRemoved() {
    Sheet sheet = opened("products", PRODUCT);
    sheet.form().set("variants", List.of("1"));

    assertJson(
        sheet.changesTo(json(PRODUCT)),
        "{'variants': [{'id': 'b', 'barcode': '42', 'prices': [{'amount': 2, 'currency': 'USD'}]}]}");
  }

  @Test
  void aProblemOfARowStandsBesideItThoughItsPositionHasChanged() {
    Sheet sheet = opened("products", PRODUCT);
    sheet.form().set("variants", List.of("1"));
    sheet.changesTo(json(PRODUCT));

    sheet.refuse(
        new Failure(
            400,
            "VALIDATION_ERROR",
            "",
            json("[{'field': 'variants[0].prices[0].amount', 'code': 'NEGATIVE'}]")));

    assertThat(sheet.form().error("variants[1].prices[0].amount"))
        .isEqualTo("This cannot be negative.");
  }

  @Test
  void aSellerWhoseRowIsRemovedLosesTheirShare() {
    String settings = "{'sellerShares': {'s.1': 50, 's2': 100}}";
    Sheet sheet = opened("loyalty", settings);
    sheet.form().set("sellerShares", List.of("1")).set("sellerShares[1].share", "75");

    assertJson(sheet.changesTo(json(settings)), "{'sellerShares': {'s.1': null, 's2': 75}}");
  }

  @Test
  void aDayWithoutATimeRunsFromItsStartToItsEndInTheShopsZone() {
    Sheet sheet = opened("coupons", "{}");
    sheet.form().set("startAt", "2026-07-01").set("endAt", "2026-07-01");

    assertThat(sheet.read().path("startAt").asText()).isEqualTo("2026-06-30T21:00:00Z");
    assertThat(sheet.read().path("endAt").asText()).isEqualTo("2026-07-01T20:59:59.999Z");
  }

  @Test
  void aVatRateIsTypedAsAPercentageAndSentAsAFraction() {
    Sheet sheet = opened("settings", "{'vatRate': 0.18}");
    assertThat(sheet.form().value("vatRate")).isEqualTo("18");
    sheet.form().set("vatRate", "17.5%");

    assertJson(sheet.changesTo(json("{'vatRate': 0.18}")), "{'vatRate': 0.175}");
  }

  @ParameterizedTest
  @CsvSource({
    "PT30M,30,MINUTES",
    "PT1H30M,90,MINUTES",
    "P12M,12,MONTHS",
    "PT0S,0,DAYS",
    "P1DT6H,P1DT6H,ISO"
  })
  void aDurationIsShownAsACountOfOneUnitWhereItIsOne(String iso, String count, String unit) {
    Form form = opened("settings", "{'holdTtl': '" + iso + "'}").form();

    assertThat(List.of(form.value("holdTtl"), form.value("holdTtl.unit")))
        .containsExactly(count, unit);
  }

  @Test
  void aProductThatWasTypedButNotChosenIsNotSilentlyDropped() {
    Sheet sheet = opened("coupons", COUPON);
    sheet.form().set("productIds.search", "mug").set("categoryIds.search", "kitchn");

    assertThat(sheet.changesTo(json(COUPON))).isEmpty();
    assertThat(List.of("productIds", "categoryIds"))
        .allMatch(name -> sheet.form().error(name).startsWith("Choose from the list"));
  }

  @Test
  void anEditedConditionReplacesTheStoredOneWhateverItsShape() {
    String offer = "{'type': 'FREE_SHIPPING', 'when': {'all': [{'fact': 'cart.units', 'gte': 2}]}}";
    Sheet sheet = opened("offers", offer);
    sheet.form().set("when[0].op", "lt");

    assertJson(
        Documents.patched(json(offer), sheet.changesTo(json(offer))).get("when"),
        "{'fact': 'cart.units', 'lt': 2}");
  }

  @Test
  void everyFieldOfAPromotionIsOnItsFormSoThatADuplicateLosesNothing() {
    // A duplicate gets its own of these, and nobody types them.
    List<String> writtenByTheConsole = List.of("partOf", "generatedName");
    Map.of(
            "rules",
            Rule.class,
            "campaigns",
            Campaign.class,
            "coupons",
            Coupon.class,
            "offers",
            Offer.class,
            "gifts",
            GiftRule.class)
        .forEach(
            (slug, form) ->
                assertThat(
                        Kinds.named(slug).layout().fields().all().stream()
                            .map(field -> field.path().split("\\.")[0]))
                    .as(slug)
                    .containsAll(
                        Arrays.stream(form.getRecordComponents())
                            .map(java.lang.reflect.RecordComponent::getName)
                            .filter(name -> !writtenByTheConsole.contains(name))
                            .toList()));
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void everyKindHasItsWordsInEveryLanguage(Language language) {
    Wording wording = wording(language.code());
    for (Kind kind : Kinds.ALL) {
      Sheet blank =
          new Sheet(kind.layout(), new Form(wording.words(), Map.of()), wording).fill(json("{}"));
      List<String> keys =
          kind.isSettings() ? List.of("title", "lead") : List.of("title", "lead", "new", "none");

      assertThat(blank.parts()).allSatisfy(part -> assertThat(part.title()).isNotBlank());
      assertThat(
              blank.parts().stream()
                  .flatMap(part -> part.widgets().stream())
                  .flatMap(widget -> widget.options().stream()))
          .noneMatch(option -> option.label().equals(option.value()));
      assertThat(keys).allMatch(key -> wording.words().knows(kind.key(key)), kind.slug());
      assertThat(kind.summary())
          .isSubsetOf(kind.layout().fields().all().stream().map(Field::name).toList());
    }
  }

  private static Sheet opened(String slug, String document) {
    Wording wording = wording("en");
    return new Sheet(Kinds.named(slug).layout(), new Form(wording.words(), Map.of()), wording)
        .fill(json(document));
  }

  private static Wording wording(String language) {
    return new Wording(
        new Words(Preference.of(language, null), ZoneId.of("Asia/Jerusalem")),
        "ILS",
        (source, id) -> id);
  }

  private static void assertJson(JsonNode actual, String expected) {
    assertThat((Object) json(actual.toString())).isEqualTo(json(expected));
  }

  private static JsonNode json(String text) {
    try {
      return ApiJson.MAPPER.readTree(text.replace('\'', '"'));
    } catch (JsonProcessingException malformed) {
      throw new IllegalArgumentException(malformed);
    }
  }
}
