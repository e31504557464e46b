package dev.mizan.system.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds each order against what the cards say that it took, and gave back. */
final class CardComparison {
  private CardComparison() {}

  private record Payment(CardUse.Stage stage, long amount) {}

  static List<Mismatch> of(Map<String, Order> orders, List<CardUse> uses) {
    Map<String, List<CardUse>> byOrder =
        uses.stream()
            .filter(
                use ->
                    use.cause() != CardUse.Cause.REQUEST && use.stage() != CardUse.Stage.RELEASED)
            .collect(Collectors.groupingBy(CardUse::causeId));
    List<Mismatch> found = new ArrayList<>();
    byOrder.forEach(
        (orderId, theirs) -> {
          Order order = orders.get(orderId);
          if (order == null || (order.state() == null && !order.isBeingPlaced())) {
            found.add(new Mismatch("card without an order", "order " + orderId, theirs.toString()));
          }
        });
    for (Order order : orders.values()) {
      if (order.state() != null) {
        compare(order, order.state(), byOrder.getOrDefault(order.id(), List.of()))
            .forEach(found::add);
      }
    }
    return found;
  }

  /** An order from before cards had random ids names them by stand-ins, so amounts must tell. */
  private static void matchStandIns(
      String orderId, Map<String, Payment> due, Map<String, Payment> taken) {
    for (String standIn :
        due.keySet().stream().filter(id -> id.startsWith(orderId + "-")).toList()) {
      taken.keySet().stream()
          .filter(
              cardId ->
                  !due.containsKey(cardId) && Objects.equals(taken.get(cardId), due.get(standIn)))
          .findFirst()
          .ifPresent(cardId -> due.put(cardId, due.remove(standIn)));
    }
  }

  private static Stream<Mismatch> compare(Order order, Order.State state, List<CardUse> uses) {
    Map<String, Payment> due = new TreeMap<>();
    if (state.confirmedAt() != null || order.fate() == Order.Fate.OPEN) {
      CardUse.Stage stage = state.confirmedAt() == null ? CardUse.Stage.HELD : CardUse.Stage.DONE;
      Stream.ofNullable(state.giftCards())
          .flatMap(List::stream)
          .forEach(card -> due.put(card.cardId(), new Payment(stage, card.amountMinor())));
    }
    Map<String, Payment> taken = new TreeMap<>();
    long returned = 0;
    long credited = 0;
    for (CardUse use : uses) {
      if (use.cause() == CardUse.Cause.PAYMENT) {
        taken.put(use.cardId(), new Payment(use.stage(), use.amount()));
        returned += use.returned();
      } else {
        credited += use.amount();
      }
    }
    matchStandIns(order.id(), due, taken);
    String subject = "order " + order.id();
    return Stream.of(
            Mismatch.unlessEqual("cards taken", subject, taken, due),
            Mismatch.unlessEqual(
                "cards returned", subject, returned, state.refunded().giftCardsMinor()),
            Mismatch.unlessEqual("credit given", subject, credited, state.refunded().creditMinor()))
        .flatMap(each -> each);
  }
}
