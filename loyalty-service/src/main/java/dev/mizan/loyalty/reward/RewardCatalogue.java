package dev.mizan.loyalty.reward;

import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Kind;
import dev.mizan.data.definition.Registry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;

@Singleton
@Startup
public final class RewardCatalogue {
  private final Definitions<CatalogueReward> definitions;

  public RewardCatalogue(Registry registry) {
    definitions = registry.open(new Kind<>("reward", CatalogueReward.class));
  }

  public Definitions<CatalogueReward> definitions() {
    return definitions;
  }
}
