package dev.mizan.data.imports;

import dev.mizan.contracts.imports.PromotionImport;
import dev.mizan.web.client.ServiceClients;
import jakarta.inject.Singleton;

/** Where an import's price rules and offers are kept. It blocks. */
public interface PromotionOwner {
  PromotionImport.Answer take(PromotionImport request);

  @Singleton
  record Remote(ServiceClients services) implements PromotionOwner {
    @Override
    public PromotionImport.Answer take(PromotionImport request) {
      return services
          .promotions()
          .post(PromotionImport.PATH, request, PromotionImport.Answer.class)
          .await()
          .indefinitely();
    }
  }
}
