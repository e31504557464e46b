package dev.mizan.system.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.SystemTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ReplayIT extends SystemTest {
  @Test
  void everySaleIsQuotedAtItsInvoicesPrices() throws IOException {
    var report = new ByteArrayOutputStream();

    new Replay(new PrintStream(report, true, UTF_8))
        .run(Invoices.read(InvoicesTest.SAMPLE), SANDBOX);

    assertThat(report.toString(UTF_8))
        .containsPattern("Carts quoted +2\\R")
        .containsPattern("At list prices +GBP 980.30")
        .containsPattern("Failures +0");
  }

  @Test
  void aQuoteThatIsOnePennyOffIsCaught() throws IOException {
    Invoices invoices = Invoices.read(InvoicesTest.SAMPLE);
    Cart cart = invoices.carts().get(0);
    JsonNode quote;
    try (ReplayShop shop = new ReplayShop(SANDBOX, invoices)) {
      quote = SANDBOX.newCustomer().post("/checkout/quote", shop.request(cart, 0)).data();
    }

    assertThat(QuoteCheck.faults(quote, cart.pence())).isEmpty();
    for (String amount :
        new String[] {
          "/total",
          "/subtotal",
          "/vatAmount",
          "/items/0/total",
          "/items/0/unitPrice",
          "/items/1/originalUnitPrice"
        }) {
      assertThat(QuoteCheck.faults(plusAPenny(quote, amount), cart.pence()))
          .as(amount)
          .isNotEmpty();
    }
  }

  private static JsonNode plusAPenny(JsonNode quote, String pointer) {
    JsonNode copy = quote.deepCopy();
    int slash = pointer.lastIndexOf('/');
    String name = pointer.substring(slash + 1);
    long pence = copy.at(pointer + "Minor").asLong() + 1;
    ((ObjectNode) copy.at(pointer.substring(0, slash)))
        .put(name + "Minor", pence)
        .put(name, BigDecimal.valueOf(pence, 2));
    return copy;
  }
}
