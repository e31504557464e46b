package dev.mizan.pricing;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.service.ServiceEnvironment;
import dev.mizan.testkit.service.ServiceTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class AccessTest extends ServiceTest {
  @ParameterizedTest
  @CsvSource({
    "GET, /me",
    "GET, /me/sessions/s",
    "DELETE, /me/sessions/s",
    "GET, /cart",
    "PUT, /cart",
    "DELETE, /cart",
    "PUT, /cart/items/v",
    "POST, /checkout/quote"
  })
  void aCustomersRoutesNeedAGoodToken(String method, String path) {
    assertNeedsSignIn(method, path);
  }

  @ParameterizedTest
  @CsvSource({
    "CATALOG_WRITE, POST, /admin/products/bulk",
    "CATALOG_WRITE, POST, /admin/delivery-areas",
    "CATALOG_WRITE, POST, /admin/pickup-points",
    "CATALOG_WRITE, GET, /admin/settings",
    "CATALOG_WRITE, PATCH, /admin/settings",
    "CATALOG_WRITE, GET, /admin/settings/history",
    "PROMOS_WRITE, POST, /admin/promotions/preview",
    "PROMOS_WRITE, POST, /admin/simulate"
  })
  void aMerchantsRoutesNeedTheirRole(String role, String method, String path) {
    assertNeedsRole(role, method, path);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/admin/products", "/admin/delivery-areas", "/admin/pickup-points"})
  void soDoTheUsualRoutesOfTheCatalogue(String collection) {
    assertNeedsRole("CATALOG_WRITE", "GET", collection);
    assertNeedsRole("CATALOG_WRITE", "GET", collection + "/x/history");
    for (String method : List.of("GET", "PUT", "PATCH", "DELETE")) {
      assertNeedsRole("CATALOG_WRITE", method, collection + "/x");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/products", "/shipping", "/banners", "/pricing/coupon/NONE"})
  void publicRoutesAnswerWithoutATokenAndWithAStaleOne(String path) {
    assertThat(anonymous.get(path).status()).isEqualTo(200);
    assertThat(callers.signedIn("{sub: 'a', expiresIn: -600}").get(path).status()).isEqualTo(200);
  }

  @Test
  void meShowsWhatTheTokenSays() {
    Api buyer = callers.signedIn("{sub: 'ann', roles: ['REPORTS_READ'], accountType: 'wholesale'}");

    assertHas(
        buyer.get("/me").data(), "{sub: 'ann', roles: ['REPORTS_READ'], accountType: 'wholesale'}");
    assertHas(customer.get("/me").data(), "{roles: [], accountType: 'retail'}");
  }

  @Test
  void whetherACustomerHasOrderedIsForServicesAlone() {
    assertIsForServicesAlone("POST", "/orders/any");
    assertThat(service().post("/orders/any", "{}").invalidFields()).containsExactly("customerId");
  }

  @Test
  void payingWithPointsNeedsASignInAndANumberOfPoints() {
    assertNeedsSignIn("POST", "/checkout/apply-points");
    assertThat(customer.post("/checkout/apply-points", "{points: -1}").invalidFields())
        .containsExactly("points");
  }
}
