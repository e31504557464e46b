package dev.mizan.engine.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.engine.TestShop;
import dev.mizan.engine.cart.Customer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentsAndTiersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          {fact:'customer.segments', in:['VIP']};true
          {fact:'customer.segments', in:[' Élite ']};true
          {fact:'customer.segments', in:[2024]};true
          {fact:'customer.segments', in:['vips']};false
          {not:{fact:'customer.segments', in:['VIP']}};false
          {fact:'customer.tier', in:['Gold']};true
          {fact:'customer.tier', in:['Silver']};false
          {not:{fact:'customer.tier', in:['GOLD']}};false
          {fact:'customer.id', in:['CUSTOMER']};false
          """)
  void theLetterCaseOfASegmentOrATierDoesNotCount(String when, boolean applies) {
    TestShop shop =
        new TestShop()
            .line("mug", "100", 1)
            .campaign("{name:'c', type:'percent', value:10, when:" + when + "}");
    shop.customer =
        Customer.UNKNOWN
            .with(new Customer.Profile(List.of("vip", "élite", "2024"), Map.of(), null))
            .with(new Customer.Loyalty("gold", false));

    assertThat(shop.verdictOn("c").applied()).isEqualTo(applies);
  }
}
