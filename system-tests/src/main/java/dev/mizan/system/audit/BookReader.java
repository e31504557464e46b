package dev.mizan.system.audit;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mizan.system.client.Part;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Response;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads the books from the services' internal routes. It changes nothing. */
public final class BookReader {
  private static final int PAGE = 1000;
  private static final ObjectMapper MAPPER =
      Json.MAPPER.copy().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private final Map<Service, List<String>> replicas = new EnumMap<>(Service.class);
  private final Supplier<String> tokens;
  private String token;

  private BookReader(Function<Service, List<String>> urls, Supplier<String> tokens) {
    for (Service service : Service.values()) {
      replicas.put(service, urls.apply(service));
    }
    this.tokens = tokens;
    this.token = tokens.get();
  }

  public static BookReader of(Sandbox sandbox) {
    return new BookReader(
        service -> sandbox.replicas(service.id()).stream().map(Part::url).toList(),
        () -> sandbox.token("{sub: 'audit', roles: ['SERVICE']}"));
  }

  /** Takes the variables that a service takes. */
  static BookReader of(Map<String, String> environment) {
    UnaryOperator<String> setting =
        name -> {
          String value = environment.getOrDefault(name, "");
          if (value.isBlank()) {
            throw new Unreadable(name + " is not set");
          }
          return value;
        };
    ClientCredentials client =
        new ClientCredentials(
            baseUrl(setting.apply("MIZAN_OIDC_URL")),
            setting.apply("MIZAN_OIDC_CLIENT_ID"),
            setting.apply("MIZAN_OIDC_CLIENT_SECRET"));
    return new BookReader(
        service ->
            Stream.of(setting.apply(service.urlSetting()).split(","))
                .map(BookReader::baseUrl)
                .toList(),
        client::token);
  }

  private static String baseUrl(String text) {
    String url = text.strip().replaceAll("/+$", "");
    if (!url.matches("https?://\\S+")) {
      throw new Unreadable("\"" + text + "\" is not an http or https URL");
    }
    return url;
  }

  public Books read() {
    List<Order> orders = orders();
    List<Ledger> ledgers = new ArrayList<>();
    for (Service service : Service.WITH_POOLS) {
      ledgers.add(
          new Ledger(
              service,
              list(service, "/holds", Ledger.Hold.class),
              list(service, "/holds/pools", Ledger.Pool.class)));
    }
    List<OrderPoints> points = list(Service.LOYALTY, "/points/orders", OrderPoints.class);
    JsonNode wallets = ask(Service.LOYALTY, api -> api.post("/points/audit", "{}"));
    return new Books(
        orders,
        ledgers,
        points,
        MAPPER.convertValue(wallets, Wallets.class),
        list(Service.LOYALTY, "/cards/uses", CardUse.class));
  }

  private record Paging(String parameter, String rows, String next) {}

  private List<Order> orders() {
    return pages(
        Service.PRICING, "/orders/ledgers", new Paging("after", "orders", "/next"), Order.class);
  }

  private <T> List<T> list(Service service, String path, Class<T> type) {
    return pages(service, path, new Paging("cursor", "data", "/page/next"), type);
  }

  private <T> List<T> pages(Service service, String path, Paging paging, Class<T> type) {
    List<T> rows = new ArrayList<>();
    String position = "";
    while (true) {
      String uri = path + "?limit=" + PAGE + position;
      JsonNode page = ask(service, api -> api.get(uri));
      page.required(paging.rows()).forEach(row -> rows.add(MAPPER.convertValue(row, type)));
      JsonNode next = page.at(paging.next());
      if (!next.isTextual()) {
        return rows;
      }
      position = "&" + paging.parameter() + "=" + Api.encode(next.asText());
    }
  }

  private JsonNode ask(Service service, Function<Api, Response> call) {
    String failure = "it has no replica";
    for (String url : replicas.getOrDefault(service, List.of())) {
      Api api = new Api(url + "/internal/v1", Map.of(), Api::overHttp);
      try {
        Response response = call.apply(api.withToken(token));
        if (response.status() == 401) {
          token = tokens.get();
          response = call.apply(api.withToken(token));
        }
        if (response.status() == 200) {
          return response.json();
        }
        failure = response.toString();
      } catch (UncheckedIOException e) {
        failure = url + " does not answer: " + e.getCause();
      }
    }
    throw new Unreadable(service.id() + " cannot be read: " + failure);
  }
}
