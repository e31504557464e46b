package dev.mizan.console.visit;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Builds and checks addresses. */
public final class Links {
  private Links() {}

  /** Makes any text safe as one path segment or one query value. */
  public static String encode(Object text) {
    return URLEncoder.encode(text.toString(), StandardCharsets.UTF_8).replace("+", "%20");
  }

  /** Whether an address stays on this site, so that following it is no open redirect. */
  public static boolean isLocal(String address) {
    try {
      URI parsed = new URI(address);
      return address.startsWith("/") && !address.startsWith("//") && !parsed.isAbsolute();
    } catch (URISyntaxException malformed) {
      return false;
    }
  }

  public static String localOr(@Nullable String address, String fallback) {
    return address != null && isLocal(address) ? address : fallback;
  }
}
