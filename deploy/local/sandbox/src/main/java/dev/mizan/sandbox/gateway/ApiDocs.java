package dev.mizan.sandbox.gateway;

import dev.mizan.sandbox.http.Replies;
import dev.mizan.sandbox.http.Resources;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpServerRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Each service's OpenAPI file, and one Swagger UI for all of them that calls through the gateway.
 */
final class ApiDocs {
  static final String PATH = "/docs";

  /** The version is the one in pom.xml. */
  private static final String SWAGGER_UI = "META-INF/resources/webjars/swagger-ui/5.25.3/";

  private ApiDocs() {}

  static Map<String, Handler<HttpServerRequest>> routes(
      HttpClient client, Map<String, Upstream> upstreams) {
    Map<String, Handler<HttpServerRequest>> routes = new HashMap<>();
    routes.put(PATH, file("pages/docs.html", "text/html"));
    routes.put(PATH + "/", request -> Replies.redirect(request, PATH));
    routes.put(PATH + "/swagger-ui.css", file(SWAGGER_UI + "swagger-ui.css", "text/css"));
    for (String script : List.of("swagger-ui-bundle.js", "swagger-ui-standalone-preset.js")) {
      routes.put(PATH + "/" + script, file(SWAGGER_UI + script, "text/javascript"));
    }
    upstreams.forEach(
        (service, upstream) -> {
          if (service.endsWith("-service")) {
            routes.put(
                PATH + "/" + service + "/openapi",
                request -> new Exchange(request, client, upstream, "/q/openapi").start());
          }
        });
    return routes;
  }

  private static Handler<HttpServerRequest> file(String resource, String type) {
    return request -> Replies.send(request, type, Buffer.buffer(Resources.text(resource)));
  }
}
