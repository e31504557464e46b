package dev.mizan.loyalty.migration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.loyalty.Programme;
import dev.mizan.loyalty.ProgrammeTest;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnsetReferralMinOrderTest extends ProgrammeTest {

  @ParameterizedTest
  @CsvSource({"'', 5000", "0, 5000", "0 0, 5000", "0 20, 2000", "20 0, 0"})
  void onlyAZeroThatNobodyChoseBecomesTheDefault(String versions, long least) {
    Stream.of(versions.split(" "))
        .filter(value -> !value.isEmpty())
        .forEach(
            value ->
                shop.set(
                    "{referralMinOrder: %s, minPoints: %d}"
                        .formatted(value, shop.rates.current().version())));

    new UnsetReferralMinOrder(shop.clock).apply(shop.database);
    new UnsetReferralMinOrder(shop.clock).apply(shop.database);

    try (Programme restarted = new Programme(shop.database, shop.clock)) {
      assertThat(restarted.rates.current().referralMinOrder()).isEqualTo(least);
    }
  }
}
