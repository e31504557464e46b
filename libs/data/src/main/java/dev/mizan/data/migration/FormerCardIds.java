package dev.mizan.data.migration;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.data.store.Gzip;
import dev.mizan.web.json.Fingerprint;
import dev.mizan.web.json.Json;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bson.Document;
import org.bson.types.Binary;

/**
 * What pricing's and loyalty's migrations agree on, without a call, to be rid of card ids that were
 * hashes of codes. Pricing cannot know a card's new id, so a stored order names each of its cards
 * by a stand-in, which loyalty links to the card.
 */
public final class FormerCardIds {
  private static final Pattern FORMER = Pattern.compile("[0-9a-f]{24}");

  private FormerCardIds() {}

  public static boolean couldBeOne(String id) {
    return FORMER.matcher(id).matches();
  }

  /**
   * The stand-ins of an order's cards, by their former ids: the order, the amount, and a rank among
   * those that paid the same amount. The rank depends on all their hashes together, so it tells
   * nothing of any one.
   */
  public static Map<String, String> standIns(String orderId, List<CardClaim> paid) {
    Map<String, String> standIns = new HashMap<>();
    paid.stream()
        .filter(claim -> couldBeOne(claim.cardId()))
        .collect(Collectors.groupingBy(CardClaim::amountMinor))
        .forEach(
            (amount, alike) -> {
              List<String> ids = alike.stream().map(CardClaim::cardId).sorted().toList();
              List<String> ranked =
                  ids.stream()
                      .sorted(Comparator.comparing(id -> Fingerprint.of(List.of(id, ids))))
                      .toList();
              ranked.forEach(
                  id -> standIns.put(id, orderId + "-" + amount + "-" + ranked.indexOf(id)));
            });
    return standIns;
  }

  /** A former id is 96 bits of a hash, so wherever it stands in a text it is that card's. */
  public static String replacedIn(String text, Map<String, String> newIds) {
    String replaced = text;
    for (Map.Entry<String, String> id : newIds.entrySet()) {
      replaced = replaced.replace(id.getKey(), id.getValue());
    }
    return replaced;
  }

  public static Binary replacedIn(Binary packed, Map<String, String> newIds) {
    return new Binary(
        Gzip.pack(replacedIn(unpacked(packed), newIds).getBytes(StandardCharsets.UTF_8)));
  }

  /** Changes the unsent events of a document that is yet to be written back. */
  public static void replaceInOutbox(Document document, Map<String, String> newIds) {
    for (Document message : document.getList("outbox", Document.class, List.of())) {
      message.put("id", replacedIn(message.getString("id"), newIds));
      message.put("key", replacedIn(message.getString("key"), newIds));
      message.put("event", replacedIn(message.get("event", Binary.class), newIds));
    }
  }

  public static JsonNode read(Binary packed) {
    return Json.read(unpacked(packed), JsonNode.class);
  }

  private static String unpacked(Binary packed) {
    return new String(Gzip.unpack(packed.getData()), StandardCharsets.UTF_8);
  }
}
