package dev.mizan.system.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A running sandbox, seen from outside: through its gateway and the files of its data folder. */
public final class Sandbox {
  public static final String API = "/api/v1";
  public static final List<String> MERCHANT_ROLES =
      List.of("PROMOS_WRITE", "CATALOG_WRITE", "ORDERS_WRITE", "LOYALTY_WRITE", "REPORTS_READ");

  static final String ADDRESS = "sandbox.json";
  static final String SETTINGS = "test-settings.json";

  private final Path data;
  private final String url;
  private final List<Consumer<Response>> observers = new CopyOnWriteArrayList<>();

  private Sandbox(Path data) {
    this.data = data;
    this.url = read(ADDRESS).required("url").asText();
  }

  public static Sandbox attach(Path data) {
    if (!Files.exists(data.resolve(ADDRESS))) {
      throw new IllegalStateException("No sandbox is running in " + data);
    }
    return new Sandbox(data);
  }

  public Path data() {
    return data;
  }

  public String url() {
    return url;
  }

  /** Shows the observer every response that any of this sandbox's callers gets from now on. */
  public void onResponse(Consumer<Response> observer) {
    observers.add(observer);
  }

  /** A caller without a token, whose paths start at the gateway's root. */
  public Api gateway() {
    return new Api(url, Map.of(), response -> observers.forEach(each -> each.accept(response)));
  }

  /** A caller without a token. Its paths, like those of the callers below, are under /api/v1. */
  public Api anonymous() {
    return gateway().at(url + API);
  }

  public Api merchant() {
    return signedIn("{sub: 'merchant', roles: ?}", MERCHANT_ROLES);
  }

  public Api customer(String sub) {
    return signedIn("{sub: ?}", sub);
  }

  public Api newCustomer() {
    return customer("customer-" + UUID.randomUUID());
  }

  public Api withRoles(String... roles) {
    return signedIn("{sub: 'staff', roles: ?}", List.of(roles));
  }

  /** A caller with any token of /dev/token: sub, roles, accountType, audience, expiresIn. */
  public Api signedIn(String wish, @Nullable Object... values) {
    return anonymous().withToken(token(wish, values));
  }

  public String token(String wish, @Nullable Object... values) {
    return gateway().post("/dev/token", wish, values).json().required("access_token").asText();
  }

  public Part part(String name) {
    return new Part(this, name);
  }

  public List<Part> parts() {
    return read("processes.json").propertyStream().map(entry -> part(entry.getKey())).toList();
  }

  public List<Part> replicas(String service) {
    return parts().stream().filter(part -> part.name().matches(service + "(-\\d+)?")).toList();
  }

  /** Returns once every replica has every definition so far, which an admin read ensures. */
  public void settleDefinitions() {
    Api merchant = merchant();
    replicas("pricing-service")
        .forEach(part -> part.direct(merchant).get("/admin/settings").data());
    replicas("coupon-service")
        .forEach(part -> part.direct(merchant).get("/admin/coupons?limit=1").data());
    replicas("loyalty-service")
        .forEach(part -> part.direct(merchant).get("/admin/loyalty/settings").data());
  }

  /** What the gateway's health check is waiting for. */
  public List<String> notReady() {
    Response health = gateway().get("/health");
    String message = health.json().at("/error/message").asText();
    return health.status() == 200
        ? List.of()
        : List.of(message.substring(message.indexOf(':') + 1).trim().split(", "));
  }

  public void awaitReady() {
    Wait.until("the sandbox is ready", () -> notReady().isEmpty());
  }

  /** A variable of the environment that {@link Launch} gave it. */
  public String setting(String name) {
    return read(SETTINGS).required(name).asText();
  }

  JsonNode read(String file) {
    try {
      return Json.MAPPER.readTree(data.resolve(file).toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
