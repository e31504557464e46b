package dev.mizan.system.faults;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

final class AtOnce {
  private AtOnce() {}

  static <T> CompletableFuture<T> start(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }

  /** Does the work for each on a thread of its own, and fails if any fails. */
  static <T> void forEach(List<T> items, Consumer<T> work) {
    CompletableFuture.allOf(
            items.stream()
                .map(
                    item ->
                        CompletableFuture.runAsync(
                            () -> work.accept(item), task -> new Thread(task).start()))
                .toArray(CompletableFuture[]::new))
        .join();
  }
}
