package dev.mizan.console.settings;

import io.smallrye.config.ConfigMapping;
import java.net.URI;
import java.time.ZoneId;

/** What the console is told by its deployment. The currency and the zone match the services'. */
@ConfigMapping(prefix = "console")
public interface Settings {
  URI apiUrl();

  String currency();

  ZoneId timeZone();
}
