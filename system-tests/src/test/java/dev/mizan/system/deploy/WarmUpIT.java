package dev.mizan.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.system.Extra;
import dev.mizan.system.SpareIssuer;
import dev.mizan.system.Stall;
import dev.mizan.system.SystemTest;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WarmUpIT extends SystemTest {
  @Test
  void aReplicaHasQuotedTheShopsProductsByTheTimeItIsReady() throws IOException {
    Stall stall = new Stall(SANDBOX, unique("warm"));
    try (SpareIssuer issuer = new SpareIssuer(SANDBOX)) {
      issuer.start();
      Map<String, String> settings = new HashMap<>(issuer.settings());
      settings.put("MIZAN_WARM_UP", "2s");
      try (Extra pricing = Extra.start(SANDBOX, "pricing-service", settings).awaitReady()) {
        assertThat(pricing.get("/q/metrics").text()).contains("uri=\"/api/v1/checkout/quote\"");
        pricing.direct(SANDBOX.newCustomer()).post("/checkout/quote", stall.cart()).data();
      }
    }
  }
}
