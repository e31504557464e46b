package dev.mizan.sandbox.gateway;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.mizan.sandbox.http.Resources;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which service owns a path, by deploy/routes.json. An entry covers itself and what lies below it,
 * but "/" covers itself alone.
 */
final class RouteTable {
  private static final Pattern PARENT_SEGMENT = Pattern.compile("[/\\\\]\\.\\.([/\\\\;]|$)");

  private final Map<String, String> serviceByPrefix = new HashMap<>();

  RouteTable() {
    Resources.json("routes.json", new TypeReference<Map<String, List<String>>>() {})
        .forEach((service, paths) -> paths.forEach(path -> serviceByPrefix.put(path, service)));
  }

  /**
   * @throws IllegalArgumentException where a percent sign in the path is not an escape
   */
  @Nullable String serviceOf(String path) {
    if (climbs(path)) {
      return null;
    }
    for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
      String service = serviceByPrefix.get(path.substring(0, end));
      if (service != null) {
        return end == 1 && path.length() > 1 ? null : service;
      }
    }
    return null;
  }

  /** Whether a service could resolve the path to one outside the prefix that it begins with. */
  private static boolean climbs(String path) {
    String decoded = path.indexOf('%') < 0 ? path : URLDecoder.decode(path, StandardCharsets.UTF_8);
    return decoded.contains("..") && PARENT_SEGMENT.matcher(decoded).find();
  }
}
