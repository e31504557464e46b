package dev.mizan.common.promotion;

/** A promotion as the quote needs it: checked, and with every amount in whole minor units. */
public sealed interface Terms permits RuleTerms, CampaignTerms, CouponTerms, OfferTerms, GiftTerms {
  Header header();
}
