package dev.mizan.console.settings;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

final class Clocks {
  @Produces
  @Singleton
  Clock shopClock(Settings settings) {
    return Clock.system(settings.timeZone());
  }
}
