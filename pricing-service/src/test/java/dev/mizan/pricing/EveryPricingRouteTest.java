package dev.mizan.pricing;

import dev.mizan.testkit.service.EveryRouteTest;
import dev.mizan.testkit.service.ServiceEnvironment;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class EveryPricingRouteTest extends EveryRouteTest {
  EveryPricingRouteTest() {
    super("pricing-service");
  }
}
