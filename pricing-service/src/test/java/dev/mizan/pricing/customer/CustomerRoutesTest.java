package dev.mizan.pricing.customer;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.service.ServiceEnvironment;
import dev.mizan.testkit.service.ServiceTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class CustomerRoutesTest extends ServiceTest {
  private static final String CUSTOMERS = "/admin/customers";
  private static final String PROFILE =
      "{name: '=دانة כהן', email: 'Dana@example.org', phone: '050-123 4567', birthday: '1992-02-29', segments: ['vip', 'a,b'], attributes: {'size.eu': 38.5, '$club': true, likes: ['tea']}, earlierOrders: {count: 2, spend: 99.9, lastAt: '2025-01-01T10:00:00Z'}}";

  private final String id = unique("auth0|é /");
  private final String path = CUSTOMERS + "/" + Api.encode(id);

  @ParameterizedTest
  @CsvSource({
    "GET,''",
    "GET,/x",
    "PUT,/x",
    "PATCH,/x",
    "DELETE,/x",
    "POST,/bulk",
    "POST,/import",
    "GET,/import/jobs/x"
  })
  void everyRouteNeedsItsRole(String method, String rest) {
    assertNeedsRole("CUSTOMERS_WRITE", method, CUSTOMERS + rest);
  }

  @Test
  void aProfileReadsBackAndIsPatchedUnderItsVersion() {
    assertHas(merchant.put(path, PROFILE).data(), PROFILE);

    assertHas(
        merchant
            .withHeader("If-Match", "\"1\"")
            .patch(path, "{segments: [], attributes: {likes: null}}")
            .data(),
        "{version: 2, segments: [], birthday: '1992-02-29'}");
    merchant.withHeader("If-Match", "\"1\"").patch(path, "{}").error(409, "CONFLICT");
    assertThat(merchant.get(path).data().get("attributes").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder("size.eu", "$club");
    merchant.delete(path).data();
    merchant.get(path).error(404, "NOT_FOUND");
  }

  @Test
  void aSearchTakesItsTextAsText() {
    String name = unique("N");
    merchant
        .put(path, "{name: ?, email: 'X.Y@find.example', phone: '+972 (4) 999-0011'}", name)
        .data();

    for (String wanted :
        List.of(name.toLowerCase(Locale.ROOT), "x.y@FIND", "49990011", "(4) 999")) {
      assertThat(merchant.get(CUSTOMERS + "?q=" + Api.encode(wanted)).data().findValuesAsText("id"))
          .as(wanted)
          .containsExactly(id);
    }
    assertThat(merchant.get(CUSTOMERS + "?q=" + Api.encode("\\E.*")).data()).isEmpty();
  }

  @Test
  void oneBadProfileStopsABulkCall() {
    assertThat(
            merchant
                .post(
                    CUSTOMERS + "/bulk",
                    "{customers: [{id: ?}, {id: ?}, {birthday: '1990-02-30', attributes: {a: {}}}]}",
                    id,
                    id)
                .invalidFields())
        .containsExactlyInAnyOrder(
            "customers[1].id",
            "customers[2].id",
            "customers[2].birthday",
            "customers[2].attributes.a");
    merchant.get(path).error(404, "NOT_FOUND");
    assertHas(
        merchant.post(CUSTOMERS + "/bulk", "{customers: [{id: ?}]}", id).data(), "{count: 1}");
  }

  @Test
  void anExportImportsAsItWasAndAMissingColumnChangesNothing() {
    merchant.put(path, PROFILE).data();
    String exported =
        merchant.withHeader("Accept", "text/csv").get(CUSTOMERS + "?q=" + Api.encode(id)).text();
    merchant.delete(path).data();

    assertThat(exported).contains("'=دانة");
    assertHas(imported(exported), "{rows: 1}");
    assertHas(merchant.get(path).data(), PROFILE);
    imported("id,segments,email\n" + id + ",staff,\n");
    assertHas(
        merchant.get(path).data(), "{segments: ['staff'], email: null, birthday: '1992-02-29'}");
  }

  @Test
  void aFileWithAnIdThatASpreadsheetRoundedWritesNothing() {
    JsonNode error =
        Job.ofCsv(
                merchant,
                CUSTOMERS + "/import",
                BodyPublishers.ofString("id,name\n" + id + ",A\n1.23457E+15,B\n"))
            .error();

    assertThat(error.toString()).contains("rounded");
    merchant.get(path).error(404, "NOT_FOUND");
  }

  private JsonNode imported(String file) {
    return Job.ofCsv(merchant, CUSTOMERS + "/import", BodyPublishers.ofString(file)).result();
  }

  @Test
  void aListWithIdsDoesNotDoubleTheCustomersOfOneWithout() {
    String email = unique("dana").toLowerCase(Locale.ROOT) + "@example.org";
    Job.ofCsv(
            merchant,
            CUSTOMERS + "/import",
            BodyPublishers.ofString("First Name,Last Name,Email,Tags\nDana,Levi," + email + ","))
        .result();
    String newer =
        "Customer ID,First Name,Last Name,Email,Tags\n"
            + unique("7")
            + ",Dana,Cohen,"
            + email.toUpperCase(Locale.ROOT)
            + ",";

    assertHas(
        merchant
            .raw(
                "POST",
                CUSTOMERS + "/import?dryRun=true",
                "text/csv",
                BodyPublishers.ofString(newer))
            .json(),
        "{error: {details: [{row: 2, code: 'EMAIL_IS_AN_ID', arguments: ['Customer ID']}]}}");
    Job.of(
            merchant,
            merchant.raw(
                "POST",
                CUSTOMERS + "/import?mapping=" + Api.encode("{\"id\": null}"),
                "text/csv",
                BodyPublishers.ofString(newer)))
        .result();
    assertHas(merchant.get(CUSTOMERS + "?q=" + Api.encode(email)).data(), "[{name: 'Dana Cohen'}]");

    String family = "id,email\n" + unique("spouse") + "," + email;
    assertHas(
        Job.ofCsv(merchant, CUSTOMERS + "/import", BodyPublishers.ofString(family)).result(),
        "{file: {warnings: [{code: 'EMAIL_OF_ANOTHER', rows: [2]}]}}");
    assertThat(
            Job.ofCsv(merchant, CUSTOMERS + "/import", BodyPublishers.ofString(family))
                .result()
                .at("/file/warnings"))
        .isEmpty();
  }
}
