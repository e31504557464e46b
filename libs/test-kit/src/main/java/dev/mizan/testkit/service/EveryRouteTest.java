package dev.mizan.testkit.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Callers;
import dev.mizan.testkit.http.Contracts;
import dev.mizan.testkit.http.Contracts.Route;
import dev.mizan.testkit.http.Response;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What holds for every route in a service's OpenAPI file: its answer's type, and its query. */
public abstract class EveryRouteTest extends ServiceTest {
  private static final String JSON = "application/json";
  private static final String CSV = "text/csv";
  private static final String BROWSER =
      "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
  private static final List<Route> ALL = new Contracts().routes();

  private final List<Route> routes;
  private final Api staff =
      callers.signedIn(
          "{sub: 'every-route', roles: ?}",
          Stream.concat(Callers.MERCHANT_ROLES.stream(), Stream.of("INTEGRATION")).toList());

  protected EveryRouteTest(String service) {
    routes = ALL.stream().filter(route -> route.service().equals(service)).toList();
    assertThat(routes).isNotEmpty();
  }

  @Test
  protected void aTypeThatTheRouteLacksIsRefused() {
    for (Route route : routes) {
      for (String type : List.of("text/html", "text/plain", "*/*;q=0", CSV, "text/*")) {
        if (!exports(route) || !(type.equals(CSV) || type.equals("text/*"))) {
          Response answer = send(staff.withHeader("Accept", type), route, JSON, "");
          answer.error(406, "NOT_ACCEPTABLE");
          assertIsNotSniffed(answer);
        }
      }
    }
  }

  @Test
  protected void whoeverTakesJsonAmongOtherTypesGetsIt() {
    for (Route route : routes.stream().filter(each -> each.method().equals("GET")).toList()) {
      for (String accept : List.of(BROWSER, "text/plain, */*", "text/csv, */*;q=0.1")) {
        Response answer = send(staff.withHeader("Accept", accept), route, JSON, "");
        assertIsNotSniffed(answer);
        if (exports(route) && accept.startsWith(CSV) && answer.status() == 200) {
          assertThat(answer.header("Content-Type")).as("%s", answer).startsWith(CSV);
          assertThat(answer.text()).startsWith("\uFEFF");
        } else {
          assertThat(answer.status()).as("%s", answer).isNotEqualTo(406);
          assertThat(answer.header("Content-Type")).as("%s", answer).startsWith(JSON);
          assertThat(answer.json().path("ok").isBoolean()).as("%s", answer).isTrue();
        }
      }
    }
  }

  @Test
  protected void whatReachesNoRouteIsNotSniffedEither() {
    assertIsNotSniffed(anonymous.get("/no-such-route"));
    assertIsNotSniffed(anonymous.at(RestAssuredCallers.ROOT).get("/q/health/live"));
  }

  @Test
  protected void anUnknownParameterIsRefused() {
    for (Route route : routes) {
      assertThat(send(staff, route, JSON, "?storeId=x&dryrun=true").invalidFields())
          .as("%s", route)
          .containsExactlyInAnyOrder("storeId", "dryrun");
      if (imports(route)) {
        assertThat(send(staff, route, CSV, "?dryrun=true").invalidFields())
            .containsExactly("dryrun");
      }
    }
  }

  @Test
  protected void everyDeclaredParameterIsKnownAndTakenOnlyOnce() {
    for (Route route : routes) {
      assertTakenOnce(staff, route, parameters(route));
    }
  }

  @Test
  protected void anExportTakesItsListsFiltersAndNoPaging() {
    Api exporting = staff.withHeader("Accept", CSV);
    List<String> paging = List.of("cursor", "limit");
    for (Route route : routes.stream().filter(EveryRouteTest::exports).toList()) {
      assertTakenOnce(
          exporting, route, parameters(route).stream().filter(it -> !paging.contains(it)).toList());
      assertThat(send(exporting, route, JSON, "?storeId=x&limit=1&cursor=x").invalidFields())
          .containsExactlyInAnyOrder("storeId", "limit", "cursor");
    }
  }

  @Test
  protected void anEmptyDryRunImportsNothing() {
    for (Route route : routes) {
      if (parameters(route).contains("dryRun")) {
        assertThat(send(staff, route, CSV, "?dryRun=").invalidFields()).containsExactly("dryRun");
      }
    }
  }

  private static void assertTakenOnce(Api caller, Route route, List<String> names) {
    if (names.isEmpty()) {
      return;
    }
    String twice =
        names.stream()
            .map(name -> name + "=1&" + name + "=2")
            .collect(Collectors.joining("&", "?", ""));
    Response answer = send(caller, route, imports(route) ? CSV : JSON, twice);
    assertThat(answer.invalidFields()).containsExactlyInAnyOrderElementsOf(names);
    assertThat(answer.json().at("/error/details").findValuesAsText("message"))
        .as("%s", route)
        .containsOnly("is given more than once");
  }

  private static void assertIsNotSniffed(Response answer) {
    assertThat(answer.headers().allValues("X-Content-Type-Options"))
        .as("%s", answer)
        .containsExactly("nosniff");
  }

  private static Response send(Api caller, Route route, String contentType, String query) {
    String path =
        route.path().substring(Callers.API.length()).replaceAll("\\{\\w+}", "none") + query;
    return switch (route.method()) {
      case "GET" -> caller.get(path);
      case "DELETE" -> caller.delete(path);
      default -> caller.raw(route.method(), path, contentType, "{}");
    };
  }

  private static List<String> parameters(Route route) {
    return route
        .operation()
        .path("parameters")
        .valueStream()
        .filter(parameter -> parameter.path("in").asText().equals("query"))
        .map(parameter -> parameter.path("name"))
        .map(JsonNode::asText)
        .toList();
  }

  private static boolean exports(Route route) {
    return route.operation().at("/responses/200/content").has(CSV);
  }

  private static boolean imports(Route route) {
    return route.operation().at("/requestBody/content").has(CSV);
  }
}
