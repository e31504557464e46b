package dev.mizan.common.promotion;

import org.jspecify.annotations.Nullable;

public record CampaignTerms(
    Header header, int priority, Discount discount, Targets targets, @Nullable Long budget)
    implements Terms {

  public CampaignTerms withTargets(Targets narrowed) {
    return new CampaignTerms(header, priority, discount, narrowed, budget);
  }
}
