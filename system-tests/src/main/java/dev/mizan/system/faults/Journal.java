package dev.mizan.system.faults;

import dev.mizan.system.audit.Mismatch;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** All that the customers and the merchant were told during a run. Threads share it. */
final class Journal {
  private final Map<String, Sale> sales = new ConcurrentHashMap<>();
  private final Map<String, Long> granted = new ConcurrentHashMap<>();
  private final Map<String, Long> counts = new ConcurrentHashMap<>();
  private final Queue<Mismatch> wrongAnswers = new ConcurrentLinkedQueue<>();

  void record(Sale sale) {
    if (sales.put(sale.orderId(), sale) != null) {
      wrong(
          new Mismatch("order given twice", sale.orderId(), "two checkouts were answered with it"));
    }
  }

  void grant(String customerId, long points) {
    granted.merge(customerId, points, Long::sum);
  }

  void count(String what) {
    counts.merge(what, 1L, Long::sum);
  }

  void wrong(Mismatch mismatch) {
    wrongAnswers.add(mismatch);
  }

  int orders() {
    return sales.size();
  }

  List<Sale> sales() {
    return List.copyOf(sales.values());
  }

  long grantedTo(String customerId) {
    return granted.getOrDefault(customerId, 0L);
  }

  Map<String, Long> counts() {
    return new TreeMap<>(counts);
  }

  List<Mismatch> wrongAnswers() {
    return List.copyOf(wrongAnswers);
  }
}
