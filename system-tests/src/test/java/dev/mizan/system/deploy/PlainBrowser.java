package dev.mizan.system.deploy;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;

/** Follows redirects and keeps cookies, even the Secure ones that browsers allow on loopback. */
final class PlainBrowser {
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Map<String, String> cookies = new LinkedHashMap<>();
  private final String stopAt;

  /**
   * @param stopAt a redirect to this is returned, and not followed
   */
  PlainBrowser(String stopAt) {
    this.stopAt = stopAt;
  }

  HttpResponse<String> open(String url) throws IOException, InterruptedException {
    return send(HttpRequest.newBuilder(URI.create(url)));
  }

  /** Posts the first form of a page. */
  HttpResponse<String> submit(HttpResponse<String> page, String fields)
      throws IOException, InterruptedException {
    String action =
        page.body()
            .replaceFirst("(?s).*?<form[^>]* action=\"([^\"]+)\".*", "$1")
            .replace("&amp;", "&");
    return post(page.uri().resolve(action).toString(), fields);
  }

  HttpResponse<String> post(String url, String fields) throws IOException, InterruptedException {
    return send(
        HttpRequest.newBuilder(URI.create(url))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(fields)));
  }

  private HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    if (!cookies.isEmpty()) {
      request.header("Cookie", String.join("; ", cookies.values()));
    }
    HttpResponse<String> response =
        http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    for (String cookie : response.headers().allValues("Set-Cookie")) {
      cookies.put(cookie.split("=")[0], cookie.split(";")[0]);
    }
    cookies.values().removeIf(pair -> pair.endsWith("="));
    String next = response.headers().firstValue("Location").orElse(stopAt);
    return next.startsWith(stopAt) ? response : open(response.uri().resolve(next).toString());
  }
}
