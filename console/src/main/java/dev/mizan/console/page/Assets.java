package dev.mizan.console.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files in {@code assets/} and those of the WebJars. A link changes with its file's bytes. */
final class Assets {
  record Asset(String mediaType, String content, String digest) {}

  private static final Pattern NAME = Pattern.compile("[a-z-]+\\.(css|js|svg)");
  private static final Map<String, String> MEDIA_TYPES =
      Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
  private static final Map<String, Asset> LOADED = new ConcurrentHashMap<>();

  private Assets() {}

  static Optional<Asset> find(String name) {
    return Optional.ofNullable(LOADED.computeIfAbsent(name, Assets::load));
  }

  static String link(String name) {
    Asset asset =
        find(name).orElseThrow(() -> new IllegalArgumentException("No asset is named " + name));
    return "/console/assets/" + name + "?v=" + asset.digest();
  }

  private static @Nullable Asset load(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      return null;
    }
    try (InputStream stream = Assets.class.getResourceAsStream(location(name))) {
      if (stream == null) {
        return null;
      }
      byte[] bytes = stream.readAllBytes();
      return new Asset(
          MEDIA_TYPES.get(parts.group(1)) + ";charset=UTF-8",
          new String(bytes, StandardCharsets.UTF_8),
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 6));
    } catch (IOException | NoSuchAlgorithmException unreadable) {
      throw new IllegalStateException("Cannot read the asset " + name, unreadable);
    }
  }

  private static String location(String name) throws IOException {
    return switch (name) {
      case "htmx.js" -> inWebJar("htmx.org", "htmx.min.js");
      case "uplot.js" -> inWebJar("uplot", "uPlot.iife.min.js");
      case "uplot.css" -> inWebJar("uplot", "uPlot.min.css");
      default -> "/assets/" + name;
    };
  }

  private static String inWebJar(String library, String file) throws IOException {
    Properties pom = new Properties();
    try (InputStream stream =
        Assets.class.getResourceAsStream(
            "/META-INF/maven/org.webjars.npm/" + library + "/pom.properties")) {
      pom.load(stream);
    }
    return "/META-INF/resources/webjars/%s/%s/dist/%s"
        .formatted(library, pom.getProperty("version"), file);
  }
}
