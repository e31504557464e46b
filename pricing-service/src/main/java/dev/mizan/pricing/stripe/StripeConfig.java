package dev.mizan.pricing.stripe;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** The {@code STRIPE_*} variables. */
@ConfigMapping(prefix = "mizan.stripe")
public interface StripeConfig {
  @WithDefault("${STRIPE_SECRET_KEY:}")
  Optional<String> secretKey();

  @WithDefault("${STRIPE_WEBHOOK_SECRET:}")
  Optional<String> webhookSecret();

  @WithDefault("${STRIPE_SUCCESS_URL:}")
  Optional<String> successUrl();

  @WithDefault("${STRIPE_CANCEL_URL:}")
  Optional<String> cancelUrl();

  @WithDefault("${STRIPE_API_BASE:}")
  Optional<String> apiBase();
}
