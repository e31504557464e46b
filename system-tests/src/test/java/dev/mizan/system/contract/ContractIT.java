package dev.mizan.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.SystemTest;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.ProjectFiles;
import dev.mizan.testkit.http.Contracts;
import dev.mizan.testkit.http.Json;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Besides these, {@link SystemTest} holds every answer of every system test to the files. */
class ContractIT extends SystemTest {
  private final Contracts contracts = new Contracts();

  static List<String> services() {
    return ProjectFiles.services();
  }

  @ParameterizedTest
  @MethodSource("services")
  void theCommittedFileIsTheOneThatIsServed(String service) {
    assertThat(ProjectFiles.parse(SANDBOX.gateway().get("/docs/" + service + "/openapi").text()))
        .as("to update it, run: system-tests/run openapi")
        .isEqualTo(ProjectFiles.tree(Contracts.fileOf(service)));
  }

  @Test
  void theGatewaysTableLeadsToEveryRouteAndToNothingElse() {
    Map<String, String> table = ProjectFiles.routes();
    Set<String> used = new HashSet<>();
    for (Contracts.Route route : contracts.routes()) {
      List<String> prefixes =
          table.keySet().stream()
              .filter(prefix -> (route.path() + "/").startsWith(prefix + "/"))
              .max(Comparator.comparing(String::length))
              .stream()
              .toList();
      assertThat(prefixes).as("%s", route).extracting(table::get).containsExactly(route.service());
      used.addAll(prefixes);
    }
    assertThat(table.keySet().stream().filter(prefix -> prefix.startsWith("/api")))
        .containsExactlyInAnyOrderElementsOf(used);
  }

  @Test
  void everyRouteAsksForTheTokenAndTheRoleThatItsFileSays() {
    for (Contracts.Route route : contracts.routes()) {
      String path = route.path().substring(Sandbox.API.length()).replaceAll("\\{\\w+}", "x");
      JsonNode roles = route.operation().at("/security/0/bearer");
      if (roles.isMissingNode()) {
        assertThat(route.path())
            .matches(
                "/api/v1/(pricing|products|categories|shipping|banners|webhooks|gift-cards/balance).*");
        assertThat(anonymous.call(route.method(), path, "{}").status()).isNotIn(401, 403);
      } else if (roles.isEmpty()) {
        assertNeedsSignIn(route.method(), path);
      } else {
        assertNeedsOneOf(roles.valueStream().map(JsonNode::asText).toList(), route.method(), path);
      }
    }
  }

  @Test
  void everyAdminWriteAnswersWithWarnings() {
    assertThat(contracts.routes())
        .filteredOn(
            route ->
                !route.method().equals("GET")
                    && route.path().contains("/admin/")
                    && !route.path().matches(".*/(simulate|preview|audit|lookup)"))
        .isNotEmpty()
        .allSatisfy(
            route ->
                assertThat(route.operation().get("responses").properties())
                    .filteredOn(answer -> answer.getKey().startsWith("2"))
                    .allSatisfy(
                        answer ->
                            assertThat(
                                    answer
                                        .getValue()
                                        .at("/content/application~1json/schema/required")
                                        .toString())
                                .as("%s", route)
                                .contains("warnings")));
  }

  @Test
  void everyJsonBodyHasAnExampleThatFitsIt() {
    for (Contracts.Route route : contracts.routes()) {
      JsonNode body = route.operation().at("/requestBody/content/application~1json");
      if (!body.isMissingNode()) {
        assertThat(body.has("example")).as("%s has an example", route).isTrue();
        assertThat(contracts.faults(route, "request", body.get("schema"), body.get("example")))
            .as("%s", route)
            .isEmpty();
      }
    }
  }

  @Test
  void anAnswerThatStraysFromItsSchemaIsCaught() {
    Contracts.Route me =
        contracts.routes().stream()
            .filter(route -> route.path().endsWith("/me"))
            .findAny()
            .orElseThrow();
    JsonNode schema = me.operation().at("/responses/200/content/application~1json/schema");
    JsonNode answer = merchant.get("/me").json();
    answer.withObject("/data").put("more", 1).put("accountType", "other").remove("sub");
    assertThat(contracts.faults(me, "200", schema, answer)).hasSize(3);
  }

  /** Whatever a caller puts in a field, the answer is one that the file describes: never a 500. */
  @Test
  void aValueOfTheWrongKindInAnyFieldIsRefusedByName() {
    for (Contracts.Route route : contracts.routes()) {
      JsonNode example = route.operation().at("/requestBody/content/application~1json/example");
      if (!route.method().equals("POST")
          || !example.isObject()
          || route.path().matches(".*(\\{|webhooks).*")) {
        continue;
      }
      String path = route.path().substring(Sandbox.API.length());
      for (Map.Entry<String, JsonNode> field : example.properties()) {
        JsonNode wrong = example.<ObjectNode>deepCopy().set(field.getKey(), Json.of("[[]]"));
        assertThat(
                (path.startsWith("/integration") ? SANDBOX.server() : merchant)
                    .post(path, wrong)
                    .invalidFields())
            .as("%s", route)
            .anyMatch(name -> name.startsWith(field.getKey()));
      }
    }
  }
}
