package dev.mizan.pricing.pipeline;

import dev.mizan.common.promotion.OfferTerms;

/**
 * @param discount what it took off the lines
 * @param giftQty what it earned of its gift, before stock is looked at
 */
public record AppliedOffer(OfferTerms terms, long discount, long shippingWaived, long giftQty) {}
