package dev.mizan.console.admin.overview;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.kind.Item;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.api.ApiJson;
import java.io.IOException;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MonthTest {
  @Test
  void twoOverlapOnTheDaysThatTheyShareOnTheSameGoodsAndWithoutACode() throws IOException {
    List<Shown> all =
        List.of(
            offer("house", "'categoryIds': ['house'], 'endAt': '2027-03-10T21:59:59Z'"),
            offer("kitchen", "'categoryIds': ['kitchen'], 'schedule': {'days': ['FRI']}"),
            offer("garden", "'categoryIds': ['garden']"),
            offer("coded", "'couponCode': 'X'"),
            offer("april", "'startAt': '2027-03-31T22:00:00Z'"));

    Month march =
        Month.of(
            YearMonth.of(2027, 3),
            all,
            ZoneId.of("Asia/Jerusalem"),
            reach ->
                reach.categories().contains("kitchen")
                    ? Set.of("kitchen", "house")
                    : reach.categories());

    assertThat(march.rows())
        .extracting(
            row -> row.promotion().title() + " " + row.days().size() + " " + row.overlapping())
        .containsExactly("kitchen 4 [5]", "house 10 [5]", "garden 31 []", "coded 31 []");
  }

  private static Shown offer(String id, String more) throws IOException {
    JsonNode offer =
        ApiJson.MAPPER.readTree(
            "{'id': '%s', 'type': 'PERCENT_OFF', 'createdAt': '2027-01-01T00:00:00Z', %s}"
                .formatted(id, more)
                .replace('\'', '"'));
    return new Shown(
        PromotionKinds.OFFERS,
        offer,
        Item.of(offer),
        id,
        Item.of(offer).status(PromotionKinds.OFFERS, Instant.EPOCH),
        List.of());
  }
}
