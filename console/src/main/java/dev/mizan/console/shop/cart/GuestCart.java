package dev.mizan.console.shop.cart;

import dev.mizan.console.shop.quote.Item;
import dev.mizan.console.visit.Links;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The cart of a visitor who has not signed in, as the value of a cookie. It holds no price. */
final class GuestCart {
  /** Browsers drop a cookie of more than 4,096 bytes. */
  static final int LONGEST = 3_000;

  private static final Pattern ENTRY =
      Pattern.compile("((?:[\\w.*-]|%\\p{XDigit}{2})++):([1-9]\\d{0,6})");

  private GuestCart() {}

  static String write(List<Item> items) {
    return items.stream()
        .map(item -> Links.encode(item.variantId()) + ":" + item.quantity())
        .collect(Collectors.joining("|"));
  }

  /** Leaves out whatever {@link #write} cannot have written. */
  static List<Item> read(@Nullable String cookie) {
    Map<String, Item> items = new LinkedHashMap<>();
    for (String entry : Objects.requireNonNullElse(cookie, "").split("\\|")) {
      Matcher parts = ENTRY.matcher(entry);
      if (parts.matches()) {
        String variantId = URLDecoder.decode(parts.group(1), StandardCharsets.UTF_8);
        items.put(
            variantId, new Item(variantId, Math.min(Long.parseLong(parts.group(2)), Item.MOST)));
      }
    }
    return items.values().stream().filter(item -> Item.isVariantId(item.variantId())).toList();
  }

  static List<Item> with(List<Item> items, Item changed) {
    Map<String, Item> byVariant = new LinkedHashMap<>();
    items.forEach(item -> byVariant.put(item.variantId(), item));
    byVariant.put(changed.variantId(), changed);
    return byVariant.values().stream().filter(item -> item.quantity() > 0).toList();
  }
}
