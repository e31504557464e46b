package dev.mizan.pricing.stripe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.pricing.order.TestOrder;
import java.time.Duration;
import java.util.Currency;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StripeAmountsTest {
  @ParameterizedTest
  @CsvSource({
    "ILS, 1599, 1599, 1",
    "JPY, 500, 500, 1",
    "ISK, 5, 500, 1",
    "UGX, 5, 500, 1",
    "HUF, 1045, 1045, 1",
    "MGA, 50000, 500, 100",
    "KWD, 5120, 5120, 10"
  })
  void anAmountIsSentInStripesOwnMinorUnit(Currency currency, long minor, long sent, long step) {
    assertThat(StripeAmounts.toStripe(minor, currency)).isEqualTo(sent);
    assertThat(StripeAmounts.fromStripe(sent, currency)).isEqualTo(minor);
    assertThat(StripeAmounts.step(currency)).isEqualTo(step);
  }

  @ParameterizedTest
  @CsvSource({"PT2S, PT31M", "PT30M, PT31M", "PT2H, PT2H", "P7D, PT23H59M"})
  void aSessionLivesAsLongAsTheHoldsWithinStripesBounds(Duration holdTtl, Duration life) {
    assertThat(StripeSessions.expiry(TestOrder.NOW, TestOrder.NOW.plus(holdTtl)))
        .isEqualTo(TestOrder.NOW.plus(life));
  }
}
