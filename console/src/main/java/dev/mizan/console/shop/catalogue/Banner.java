package dev.mizan.console.shop.catalogue;

import dev.mizan.console.visit.Links;
import org.jspecify.annotations.Nullable;

/** An advertisement for a live promotion. */
public record Banner(
    @Nullable String title,
    @Nullable String titleHe,
    @Nullable String titleAr,
    @Nullable String imageUrl,
    @Nullable String linkUrl,
    @Nullable String couponCode) {

  /** The content security policy loads nothing from another host. */
  public @Nullable String localImage() {
    return imageUrl != null && Links.isLocal(imageUrl) ? imageUrl : null;
  }

  public @Nullable String webLink() {
    return linkUrl != null && linkUrl.matches("(?i)(https?://|/).*") ? linkUrl : null;
  }
}
