package dev.mizan.common.promotion;

import org.jspecify.annotations.Nullable;

public record GiftTerms(
    Header header,
    GiftKey gift,
    int qty,
    long minOrderTotal,
    @Nullable String requiredProductId,
    @Nullable String requiredCategoryId)
    implements Terms {}
