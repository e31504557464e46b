package dev.mizan.promotions.campaigns;

import dev.mizan.engine.input.Warning;
import dev.mizan.engine.promotion.CampaignTerms;
import dev.mizan.engine.promotion.Header;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A cart gets one campaign alone, so any two that run at once are rivals, whatever they target. */
final class Rivals {
  private static final int MOST_NAMED = 10;

  private Rivals() {}

  static List<Warning> of(CampaignTerms campaign, Stream<CampaignTerms> all, Instant now) {
    Header own = campaign.header();
    return all.filter(other -> !other.header().id().equals(own.id()))
        .filter(other -> own.currency() == null || other.header().appliesIn(own.currency()))
        .filter(other -> own.lifetime().meets(other.header().lifetime(), now))
        .sorted(Comparator.comparing(CampaignTerms::header, Header.NEWEST_FIRST))
        .limit(MOST_NAMED)
        .map(other -> warning(campaign, other).naming(other.header().name()))
        .toList();
  }

  private static Warning warning(CampaignTerms campaign, CampaignTerms other) {
    String both =
        "A cart that both this campaign and " + other.header().label() + " apply to gets only ";
    if (other.priority() < campaign.priority()) {
      return new Warning(Warning.Code.DISPLACED_BY_CAMPAIGN, "priority", both + "the other one");
    }
    return new Warning(
        Warning.Code.DISPLACES_CAMPAIGN,
        "priority",
        both + (other.priority() == campaign.priority() ? "the larger discount" : "this one"));
  }
}
