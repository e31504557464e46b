package dev.mizan.console.settings;

import io.smallrye.config.ConfigMapping;
import java.net.URI;
import java.time.ZoneId;
import java.util.List;

/** What the console is told by its deployment. The currency and the zone match the services'. */
@ConfigMapping(prefix = "console")
public interface Settings {
  URI apiUrl();

  String currency();

  ZoneId timeZone();

  /** The checkout routes that the storefront offers, the first being chosen at the start. */
  List<String> paymentMethods();
}
