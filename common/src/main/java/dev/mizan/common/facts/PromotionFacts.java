package dev.mizan.common.facts;

import dev.mizan.common.promotion.CampaignTerms;
import dev.mizan.common.promotion.OfferTerms;
import dev.mizan.common.promotion.RuleTerms;
import java.util.List;
import java.util.Map;

/**
 * The promotions service's answer: candidates, which the quote still has to test.
 *
 * @param taken by promotion id, a rule's uses or a budget's minor units that are spent or reserved;
 *     absent means none
 */
public record PromotionFacts(
    List<RuleTerms> rules,
    List<CampaignTerms> campaigns,
    List<OfferTerms> offers,
    Map<String, Long> taken) {}
