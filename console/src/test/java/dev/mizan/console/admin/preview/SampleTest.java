package dev.mizan.console.admin.preview;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.ApiJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleTest {
  private static final ZonedDateTime WEDNESDAY =
      ZonedDateTime.parse("2027-01-06T09:00+02:00[Asia/Jerusalem]");
  private static final List<SampleItems.Unit> SHELF =
      List.of(
          unit("lamp", 100, "home", "loom"),
          unit("mug", 40, "home", "clay"),
          unit("tea", 10, "food", "roast"));

  private static JsonNode json(String text) {
    try {
      return ApiJson.MAPPER
          .reader()
          .withFeatures(
              JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .readTree(text);
    } catch (IOException malformed) {
      throw new UncheckedIOException(malformed);
    }
  }

  private static SampleItems.Unit unit(String id, int price, String category, String brand) {
    return new SampleItems.Unit(
        id,
        BigDecimal.valueOf(price),
        json(
            "{'line.productId':'%s', 'line.unitPrice':%d, 'line.categories':['%s'], 'line.brandId':'%s'}"
                .formatted(id, price, category, brand)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          {};{lamp=1}
          {minTotal:250};{lamp=3}
          {tiers:[{minSpend:100}, {minSpend:400}], freeShippingFrom:500};{lamp=5}
          {tiers:[{minUnits:4}], categoryIds:['food']};{tea=4}
          {buy:[{qty:2}], get:[{qty:1}], minTotal:450};{lamp=5}
          {get:[{qty:1, of:{fact:'line.productId', in:['mug']}}, {qty:1, of:{fact:'line.productId', in:['tea']}}]};{mug=1, tea=1}
          {excludeCategoryIds:['home']};{tea=1}
          {conditions:{brandId:'clay', minQty:3}};{mug=3}
          {target:{all:[{fact:'line.unitPrice', lt:50}, {fact:'line.quantity', gt:5}]}};{mug=6}
          {requiredCategoryId:'food', minOrderTotal:35};{tea=4}
          {when:{fact:'cart.subtotal', gt:200}};{lamp=3}
          {when:{not:{fact:'cart.units', lt:4}}};{lamp=4}
          {productIds:['lamp'], when:{fact:'cart.units', of:{fact:'line.categories', in:['food']}, gte:2}};{tea=2, lamp=1}
          {when:{fact:'cart.units', of:{fact:'line.brandId', in:['loom']}, lte:0}};{mug=1}
          {categoryIds:['garden']};{}
          """)
  void theCartHasEnoughOfWhatThePromotionAsksFor(String promotion, String cart) {
    SampleItems items =
        new SampleItems(
            condition -> SHELF.stream().filter(unit -> unit.mayPass(condition)).toList(),
            0,
            BigDecimal.ONE);

    assertThat(items.fill(json(promotion), json(promotion))).hasToString(cart);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          {days:['WED']};;2027-01-06T07:00:00Z
          {days:['FRI'], from:'18:00', to:'02:00'};;2027-01-08T16:00:00Z
          {days:['WED'], from:'06:00', to:'08:00'};;2027-01-13T04:00:00Z
          {days:['TUE'], from:'22:00', to:'10:00'};;2027-01-06T07:00:00Z
          {days:['MON']};, startAt:'2027-03-03T00:00:00Z';2027-03-07T22:00:00Z
          {days:['FRI']};, endAt:'2027-01-07T00:00:00Z';2027-01-06T07:00:00Z
          """)
  void itIsPricedWithinTheWeeklyHoursIfTheDatesLeaveAny(String schedule, String dates, Instant at) {
    JsonNode promotion = json("{schedule:" + schedule + Objects.toString(dates, "") + "}");

    assertThat(new SampleBuyer(promotion, 0).firstLive(WEDNESDAY.toInstant(), WEDNESDAY.getZone()))
        .isEqualTo(at);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          {fact:'customer.tier', in:['Gold']};/tier;Gold
          {all:[{fact:'customer.segments', in:['staff', 'vip']}, {not:{fact:'customer.segments', in:['staff']}}]};/customer/segments/0;vip
          {not:{fact:'customer.accountType', in:['retail']}};/accountType;wholesale
          {all:[{fact:'customer.orderCount', gt:2}, {fact:'customer.orderCount', lte:9}]};/customer/orderCount;3
          {fact:'customer.daysSinceLastOrder', gte:30};/customer/lastOrderAt;2026-12-07T07:00:00Z
          {fact:'customer.daysFromBirthday', lte:7};/customer/birthday;2000-01-06
          {fact:'customer.attributes.size', gte:38.5};/customer/attributes/size;38.5
          {fact:'customer.isGuest', in:[true]};/customer/id;""
          {any:[{fact:'order.city', in:['Haifa']}, {fact:'order.storeId', in:['s']}]};/address/city;Haifa
          """)
  void theCustomerAndTheOrderMeetTheConditions(String when, String field, String value) {
    ObjectNode request = Documents.empty();

    new SampleBuyer(json("{when:" + when + "}"), 0).describe(request, WEDNESDAY);

    assertThat(request.at(field).asText()).isEqualTo(value);
  }
}
