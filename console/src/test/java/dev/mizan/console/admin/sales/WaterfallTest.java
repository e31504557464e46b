package dev.mizan.console.admin.sales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.mizan.console.api.ApiJson;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class WaterfallTest {
  @Test
  void eachStepStartsWhereTheLastEndedAndTheyReachTheTotal() throws IOException {
    Pricing quote =
        ApiJson.MAPPER.readValue(
            """
            {"items": [{"originalUnitPrice": 100, "qty": 2}], "subtotal": 180,
             "discounts": {"campaign": {"amount": 20}, "coupon": {"amount": 60}, "offer": {"amount": 0}},
             "meta": {"shippingFeeBase": 20}, "shippingFee": 0, "vatAmount": 18, "total": 118}""",
            Pricing.class);

    assertThat(quote.steps())
        .extracting(
            Waterfall.Step::name,
            step -> step.amount().intValue(),
            Waterfall.Step::x,
            Waterfall.Step::width)
        .containsExactly(
            tuple("list", 200, 0, 1000),
            tuple("rules", -20, 900, 100),
            tuple("campaign", -20, 800, 100),
            tuple("coupon", -60, 500, 300),
            tuple("offers", 0, 500, 0),
            tuple("shipping", 20, 500, 100),
            tuple("freeShipping", -20, 500, 100),
            tuple("vat", 18, 500, 90),
            tuple("total", 118, 0, 590));
  }
}
