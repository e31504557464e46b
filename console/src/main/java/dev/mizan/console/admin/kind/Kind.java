package dev.mizan.console.admin.kind;

import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.visit.Links;
import java.util.List;

/**
 * One kind of thing that the panel lists, edits and keeps the history of.
 *
 * @param slug its part of the panel's addresses and message keys
 * @param path its collection in the API
 * @param summary the fields that a list shows
 */
public record Kind(
    String slug,
    String path,
    String role,
    String icon,
    Nature nature,
    Layout layout,
    List<String> summary) {
  public enum Nature {
    /** Takes part in quotes, so it can be simulated and backtested. */
    PROMOTION,
    /** Runs between two dates. */
    TIMED,
    PLAIN,
    /** The user chooses its id. */
    NAMED,
    /** Named as well, and the API keeps no history of it. */
    PROFILE,
    /** There is exactly one. */
    SETTINGS
  }

  public boolean isPromotion() {
    return nature == Nature.PROMOTION;
  }

  public boolean isTimed() {
    return isPromotion() || nature == Nature.TIMED;
  }

  /** Whether there is more to say of one than its switch does. */
  public boolean hasState() {
    return isTimed() || slug.equals("banners") || slug.equals("webhooks");
  }

  public boolean countsUses() {
    return isPromotion() || slug.equals("rewards");
  }

  public boolean isNamed() {
    return nature == Nature.NAMED || nature == Nature.PROFILE;
  }

  public boolean isPriced() {
    return slug.equals("products");
  }

  public boolean hasHistory() {
    return nature != Nature.PROFILE;
  }

  public boolean isSwitchable() {
    return layout.fields().all().stream().anyMatch(field -> field.name().equals(switchField()));
  }

  /** Whether it can be told in one sentence. */
  public boolean hasSentence() {
    return isPromotion() || slug.equals("challenges");
  }

  public boolean isSettings() {
    return nature == Nature.SETTINGS;
  }

  /** As {@link Api} takes it, with a place for the id. */
  public String itemPath() {
    return isSettings() ? path : path + "/{}";
  }

  public String switchField() {
    return slug.equals("rules") ? "active" : "isActive";
  }

  public String key(String message) {
    return "kinds." + slug + "." + message;
  }

  public String link() {
    return "/console/manage/" + slug;
  }

  public String link(String action, String id) {
    return link() + "/" + action + "/" + Links.encode(id);
  }
}
