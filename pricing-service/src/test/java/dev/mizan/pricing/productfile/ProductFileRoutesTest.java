package dev.mizan.pricing.productfile;

import static java.net.http.HttpRequest.BodyPublishers.ofByteArray;
import static java.net.http.HttpRequest.BodyPublishers.ofByteArrays;
import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Response;
import dev.mizan.testkit.service.ServiceEnvironment;
import dev.mizan.testkit.service.ServiceTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.Charset;
import java.util.Collections;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class ProductFileRoutesTest extends ServiceTest {
  private static final String IMPORT = "/admin/products/import";

  private final String id = unique("FILE");

  @Test
  void aDryRunShowsTheProductsAndAJobWritesThem() {
    byte[] file =
        ("sku;titleHe;price\r\n" + id + ";ספל קפה;12,50 ₪\r\n")
            .getBytes(Charset.forName("windows-1255"));
    JsonNode preview =
        merchant.raw("POST", IMPORT + "?dryRun=true", "text/csv", ofByteArray(file)).data(200);
    assertThat(preview.at("/products/0/titleHe").asText()).isEqualTo("ספל קפה");
    assertThat(preview.at("/file/encoding").asText()).isEqualTo("windows-1255");
    merchant.get("/admin/products/" + id).error(404, "NOT_FOUND");

    assertThat(Job.ofCsv(merchant, IMPORT, ofByteArray(file)).result().path("created").asInt())
        .isEqualTo(1);
    assertThat(
            merchant
                .get("/admin/products/" + id)
                .data()
                .at("/variants/0/prices/0/amount")
                .decimalValue())
        .isEqualByComparingTo("12.5");
  }

  @Test
  void oneBadRowStopsTheImportBeforeAnyWrite() {
    JsonNode error =
        Job.ofCsv(merchant, IMPORT, ofString("sku,title,price\n" + id + ",Mug,1\nother,Jug,free\n"))
            .error();
    assertThat(error.at("/details/0"))
        .isEqualTo(
            Json.of(
                "{field: 'price', row: 3, column: 'price', message: ?, value: 'free', code: 'NOT_A_NUMBER', arguments: []}",
                "row 3, column price: \"free\" is not a number"));
    merchant.get("/admin/products/" + id).error(404, "NOT_FOUND");
  }

  @Test
  void anAmbiguousPriceWaitsForItsParameter() {
    String file = "sku;title;price\n" + id + ";Sofa;1,234\n";
    assertThat(
            merchant
                .raw("POST", IMPORT + "?dryRun=true", "text/csv", file)
                .error(400, "VALIDATION_ERROR")
                .path("message")
                .asText())
        .contains("row 2", "1,234", "decimal=point");
    assertThat(
            merchant
                .raw("POST", IMPORT + "?dryRun=true&decimal=point", "text/csv", file)
                .data()
                .at("/products/0/variants/0/prices/0/amount")
                .asInt())
        .isEqualTo(1234);
  }

  @Test
  void importingAnExportChangesNothing() {
    merchant
        .put(
            "/admin/products/" + id,
            "{title: '=1+1', titleAr: 'كوب', variants: [{id: ?, prices: [{amount: 20}, {currency: 'KWD', amount: 1.234}]}]}",
            id)
        .data();
    Response export = merchant.withHeader("Accept", "text/csv").get("/admin/products?q=" + id);
    assertThat(export.header("Content-Type")).startsWith("text/csv");
    assertThat(export.header("Content-Disposition")).contains("products.csv");
    assertThat(export.text())
        .startsWith("\uFEFFproductId,variantId,sku,")
        .contains(",'=1+1,,كوب,")
        .hasLineCount(3);

    assertThat(
            Job.ofCsv(merchant, IMPORT, ofByteArray(export.bytes()))
                .result()
                .path("unchanged")
                .asInt())
        .isEqualTo(1);
    assertThat(merchant.get("/admin/products/" + id).data().path("version").asInt()).isEqualTo(1);
  }

  @Test
  void aFileThatIsNoTableIsRefusedAtOnce() {
    assertThat(merchant.raw("POST", IMPORT, "text/csv", "").invalidFields())
        .containsExactly("file");
    assertThat(merchant.raw("POST", IMPORT, "text/csv", "sku,title\na,b").invalidFields())
        .containsExactly("file");
    assertThat(
            merchant
                .raw("POST", IMPORT + "?encoding=klingon&decimal=x", "text/csv", "a")
                .invalidFields())
        .containsExactlyInAnyOrder("encoding", "decimal");
    merchant.get(IMPORT + "/jobs/none").error(404, "NOT_FOUND");
  }

  @Test
  void anUploadThatTellsNoLengthIsRefusedPastTheLimit() {
    byte[] mebibyte = new byte[1 << 20];
    var chunked = ofByteArrays(Collections.nCopies(103, mebibyte));
    assertThat(
            merchant
                .raw("POST", IMPORT, "text/csv", chunked)
                .error(413, "TOO_LARGE")
                .path("message")
                .asText())
        .contains("100 MiB");
  }

  @Test
  void filesNeedTheCatalogueRole() {
    assertNeedsRole("CATALOG_WRITE", "POST", IMPORT);
    assertNeedsRole("CATALOG_WRITE", "GET", IMPORT + "/jobs/any");
  }

  @Test
  void jsonStaysTheDefaultAndErrorsStayInTheEnvelope() {
    assertAnswersJsonByDefault("/admin/products");
  }
}
