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
      """)
  void aPromotionsStateFollowsItsSwitchThenItsDatesThenItsLimits(State expected, String fields)
      throws IOException {
    Item item = Item.of(ApiJson.MAPPER.readTree("{" + fields + "}"));

    assertThat(item.state(PromotionKinds.COUPONS, NOW)).isEqualTo(expected);
  }
}
