package dev.mizan.engine.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.engine.TestShop;
import dev.mizan.engine.input.FieldProblem;
import dev.mizan.engine.input.InvalidInput;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A field that would limit or narrow, and that the type has no use for, is refused. */
class UnenforceableFieldsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "type:'BUY_X_GET_Y', getProductId:'p', budget:10|budget",
        "type:'BUY_X_GET_Y', getProductId:'p', maxDiscount:10|maxDiscount",
        "type:'BUY_X_GET_Y', getProductId:'p', value:50|value",
        "type:'FREE_SHIPPING', value:10|value",
        "type:'FREE_SHIPPING', buyProductId:'p'|buyProductId",
        "type:'PERCENT_OFF', value:5, buyVariantId:'v'|buyVariantId",
        "type:'PERCENT_OFF', value:5, buyQty:2|buyQty",
        "type:'PERCENT_OFF', value:5, getProductId:'p'|getProductId",
        "type:'FIXED_OFF', value:5, getVariantId:'v'|getVariantId",
        "type:'DEAL', get:[{qty:1}], effect:{percentOff:5}, getQty:2|getQty"
      })
  void ofAnOffer(String fields, String refused) {
    assertRefuses(() -> new TestShop().offer("{" + fields + "}"), refused);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "appliesTo:'all', productIds:['p']|productIds",
        "appliesTo:'all', categoryIds:['c']|categoryIds",
        "appliesTo:'products', productIds:['p'], categoryIds:['c']|categoryIds"
      })
  void ofACampaign(String fields, String refused) {
    assertRefuses(
        () -> new TestShop().campaign("{type:'percent', value:5, " + fields + "}"), refused);
  }

  private static void assertRefuses(Runnable saving, String field) {
    assertThatThrownBy(saving::run)
        .isInstanceOfSatisfying(
            InvalidInput.class,
            refusal ->
                assertThat(refusal.problems())
                    .extracting(FieldProblem::field)
                    .containsExactly(field));
  }
}
