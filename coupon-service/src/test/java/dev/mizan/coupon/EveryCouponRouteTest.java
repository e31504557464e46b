package dev.mizan.coupon;

import dev.mizan.testkit.service.EveryRouteTest;
import dev.mizan.testkit.service.ServiceEnvironment;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class EveryCouponRouteTest extends EveryRouteTest {
  EveryCouponRouteTest() {
    super("coupon-service");
  }
}
