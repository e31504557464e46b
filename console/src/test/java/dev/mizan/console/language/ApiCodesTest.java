package dev.mizan.console.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.engine.input.Warning;
import dev.mizan.engine.problem.ProblemCode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every code that the API can give has a message. {@link TranslationsTest} does the rest. */
class ApiCodesTest {
  private static final Pattern ENTRY = Pattern.compile("- \"?(\\w+)");

  @Test
  void everyErrorOfEveryRouteHasAMessage() throws IOException {
    // The first names what depends on a definition, and only Stripe is sent the second.
    List<String> others = List.of("IN_USE", "SIGNATURE_INVALID");

    assertAllWorded("errors.code", listed("x-error-codes:").filter(code -> !others.contains(code)));
  }

  @Test
  void everyComplaintAboutAFieldHasAMessage() {
    assertAllWorded("problems", Stream.of(ProblemCode.values()).map(ProblemCode::name));
  }

  @Test
  void everyWarningHasAMessage() {
    assertAllWorded("admin.warning", Stream.of(Warning.Code.values()).map(Warning.Code::name));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          admin.kind,         AppliedPromotion, kind
          sales.status,       OrderView,        status
          sales.paid,         PaymentView,      status
          sales.dispute,      PaymentView,      dispute
          shop.status,        OrderView,        status
          shop.refund,        RefundView,       status
          members.entry,      EntryView,        type
          cards.entry,        CardEntryView,    type
          service.kind,       FoundCode,        kind
          service.state,      FoundCode,        state
          service.why,        FoundCode,        state
          service.state,      PersonalCodeView, state
          simulator.gift,     GiftWarningView,  type
          webhooks.status,    DeliveryView,     status
          webhooks.error,     Attempt,          errorCode
          """)
  void everyStateAndReasonHasAMessage(String prefix, String schema, String property)
      throws IOException {
    assertAllWorded(
        prefix,
        listed(
            "\n    "
                + schema
                + ":\n(?: {5}.*\n)*? {8}"
                + property
                + ":\n(?: {9}.*\n)*? {10}enum:"));
  }

  /** The entries of each list in the OpenAPI files that follows this pattern. */
  private static Stream<String> listed(String heading) throws IOException {
    Pattern list = Pattern.compile(heading + "\n((?: +- \\S+\n)+)");
    return Sources.under(Path.of("../docs/openapi")).values().stream()
        .flatMap(file -> list.matcher(file).results())
        .flatMap(found -> ENTRY.matcher(found.group(1)).results())
        .map(entry -> entry.group(1))
        .filter(code -> !code.equals("null"));
  }

  private static void assertAllWorded(String prefix, Stream<String> codes) {
    assertThat(codes.distinct().map(code -> prefix + "." + code).toList())
        .isNotEmpty()
        .filteredOn(key -> Messages.find(key, Language.ENGLISH).isEmpty())
        .as("codes without a message")
        .isEmpty();
  }
}
