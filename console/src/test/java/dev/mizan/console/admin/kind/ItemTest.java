package dev.mizan.console.admin.kind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.console.api.ApiJson;
import java.io.IOException;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemTest {
  private static final Instant NOW = Instant.parse("2026-06-10T09:00:00Z");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      LIVE      | "isActive": true, "startAt": "2026-06-10T09:00:00Z", "endAt": "2026-06-10T09:00:00Z"
      OFF       | "isActive": false, "endAt": "2026-01-01T00:00:00Z"
      SCHEDULED | "active": true, "startAt": "2026-06-10T09:00:01Z"
      ENDED     | "isActive": true, "endAt": "2026-06-10T08:59:59Z", "usedCount": 3, "usageLimit": 3
      USED_UP   | "active": true, "usedCount": 2, "reservedCount": 1, "maxUses": 3
      LIVE      | "isActive": true, "spent": 99, "reserved": 0.99, "budget": 100
      USED_UP   | "isActive": true, "spent": 99, "reserved": 1, "budget": 100
      USED_UP   | "isActive": true, "spent": 0, "reserved": 0, "budget": 0
      USED_UP   | "isActive": true, "type": "fixed", "value": 30, "spent": 90, "reserved": 0, "budget": 100
      LIVE      | "isActive": true, "type": "fixed", "value": 30, "spent": 70, "reserved": 0, "budget": 100
      LIVE      | "isActive": true, "type": "percent", "value": 30, "spent": 90, "reserved": 0, "budget": 100
      USED_UP   | "isActive": true, "stock": 2, "redeemedCount": 2
      LIVE      | "isActive": true, "limitUsage": [{"counts": "orders", "max": 5, "taken": 4}]
      USED_UP   | "isActive": true, "limitUsage": [{"counts": "orders", "every": "day", "max": 5, "taken": 5}]
      USED_UP   | "isActive": true, "get": [{"qty": 2}], "limitUsage": [{"counts": "units", "max": 5, "taken": 4}]
      """)
  void aPromotionsStateFollowsItsSwitchThenItsDatesThenItsLimits(State expected, String fields)
      throws IOException {
    Item item = Item.of(ApiJson.MAPPER.readTree("{" + fields + "}"));

    assertThat(item.status(PromotionKinds.COUPONS, NOW).state()).isEqualTo(expected);
  }
}
