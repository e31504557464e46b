package dev.mizan.promotions.banners;

import dev.mizan.engine.form.PromotionForm;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CouponCode;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An advertisement for one promotion, which shows while that promotion is live. */
public record Banner(
    @Size(min = 1, max = PromotionForm.MAX_NAME) @Nullable String title,
    @Size(min = 1, max = PromotionForm.MAX_NAME) @Nullable String titleHe,
    @Size(min = 1, max = PromotionForm.MAX_NAME) @Nullable String titleAr,
    @Nullable String imageUrl,
    @Nullable String linkUrl,
    @ShopId @Nullable String ruleId,
    @ShopId @Nullable String campaignId,
    @ShopId @Nullable String offerId,
    @Nullable CouponCode couponCode,
    @Default("true") boolean isActive)
    implements Body {

  @Override
  public void check(Problems problems, Shop shop) {
    if (title == null && titleHe == null && titleAr == null) {
      problems.add(
          "title",
          ProblemCode.TITLE_REQUIRED.of("is required, unless there is a titleHe or a titleAr"));
    }
    if (Stream.of(ruleId, campaignId, offerId, couponCode).filter(Objects::nonNull).count() != 1) {
      problems.add(
          "ruleId",
          ProblemCode.CHOOSE_ONE.of(
              "or campaignId, offerId or couponCode must be given, and only one of them"));
    }
    checkUrl("imageUrl", imageUrl, problems);
    checkUrl("linkUrl", linkUrl, problems);
  }

  /** Storefronts put these into pages, where a javascript: or data: URL would run. */
  private static void checkUrl(String field, @Nullable String url, Problems problems) {
    if (url != null && !isWebAddress(url)) {
      problems.add(
          field,
          ProblemCode.NOT_A_LINK.of("must be an http or https URL, or a path that starts with /"));
    }
  }

  private static boolean isWebAddress(String url) {
    try {
      String scheme = new URI(url).getScheme();
      return scheme == null
          ? url.startsWith("/")
          : scheme.equalsIgnoreCase("http") || scheme.equalsIgnoreCase("https");
    } catch (URISyntaxException malformed) {
      return false;
    }
  }
}
