package dev.mizan.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.mizan.testkit.ProjectFiles;
import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.output.ConsoleRender;

/** The API's files against the released ones: they may gain, and may not lose. */
class CompatibilityTest {
  private static final String RELEASED = "system-tests/src/test/resources/released/";
  private static final String COUPONS = "coupon-service";

  /** A type of offer or of coupon shows only in a shop that has made one. */
  private static final OpenApiDiffOptions MAY_GAIN_VALUES =
      OpenApiDiffOptions.builder()
          .configProperty("incompatible.response.enum.increased", "false")
          .build();

  static List<String> services() {
    return ProjectFiles.services();
  }

  @ParameterizedTest
  @MethodSource("services")
  void noRouteFieldOrErrorCodeIsBroken(String service) {
    assertThat(breaks(service, ProjectFiles.text("docs/openapi/" + service + ".yaml"))).isEmpty();
  }

  @Test
  void noEventIsBroken() {
    assertThat(eventBreaks(ProjectFiles.text("docs/asyncapi.yaml"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"usedCount,timesUsed", "/redemptions,/uses", "CONFLICT,CLASH", "- fixed,- amount"})
  void aBreakOfTheApiIsNoticed(String released, String broken) {
    assertThat(
            breaks(
                COUPONS,
                ProjectFiles.text("docs/openapi/" + COUPONS + ".yaml").replace(released, broken)))
        .isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "amountDueMinor,dueMinor",
    "mizan.points,mizan.wallets",
    "dev.mizan.order.placed,dev.mizan.order.made",
    "type: integer,type: string"
  })
  void aBreakOfAnEventIsNoticed(String released, String broken) {
    assertThat(eventBreaks(ProjectFiles.text("docs/asyncapi.yaml").replace(released, broken)))
        .isNotEmpty();
  }

  private static List<String> breaks(String service, String present) {
    String released = ProjectFiles.text(RELEASED + "openapi/" + service + ".yaml");
    List<String> found = new ArrayList<>();
    ChangedOpenApi changes = OpenApiCompare.fromContents(released, present, null, MAY_GAIN_VALUES);
    if (changes.isIncompatible()) {
      ByteArrayOutputStream report = new ByteArrayOutputStream();
      new ConsoleRender().render(changes, new OutputStreamWriter(report, StandardCharsets.UTF_8));
      found.add(report.toString(StandardCharsets.UTF_8));
    }
    // The library knows nothing of error codes, and little of OpenAPI 3.1's lists of types.
    noteLosses(
        "",
        ProjectFiles.parse(released),
        ProjectFiles.parse(present),
        Set.of("x-error-codes", "x-aliases", "type", "enum", "default"),
        found);
    return found;
  }

  private static List<String> eventBreaks(String present) {
    List<String> found = new ArrayList<>();
    noteLosses(
        "",
        ProjectFiles.tree(RELEASED + "asyncapi.yaml"),
        ProjectFiles.parse(present),
        Set.of("address", "type", "enum", "const", "$ref"),
        found);
    return found;
  }

  /** Each released value of these keywords must still be there, in the same place. */
  private static void noteLosses(
      String at, JsonNode released, JsonNode present, Set<String> keywords, List<String> found) {
    for (int i = 0; released.isArray() && i < released.size(); i++) {
      // A parameter is known by its name, wherever it stands in the list.
      JsonNode name = released.get(i).path("name");
      JsonNode twin =
          at.endsWith("/parameters")
              ? present
                  .valueStream()
                  .filter(each -> each.path("name").equals(name))
                  .findAny()
                  .orElse(MissingNode.getInstance())
              : present.path(i);
      noteLosses(at + "/" + i, released.get(i), twin, keywords, found);
    }
    released.forEachEntry(
        (name, value) -> {
          if (!keywords.contains(name) || value.isObject()) {
            noteLosses(at + "/" + name, value, present.path(name), keywords, found);
          } else if (!values(present.path(name)).containsAll(values(value))) {
            found.add(at + "/" + name + " was " + value);
          }
        });
  }

  private static List<JsonNode> values(JsonNode node) {
    return node.isArray() ? node.valueStream().toList() : List.of(node);
  }
}
