package dev.mizan.pricing.productfile;

import dev.mizan.common.api.ApiError;
import dev.mizan.common.definition.Stored;
import dev.mizan.pricing.catalogue.Product;
import java.util.Collection;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The catalogue lives in memory. An import that outgrew the heap would stop every replica, and stop
 * it again at each start, so it is refused first.
 */
final class Room {
  private static final int BYTES_A_PRODUCT = 650;
  private static final int BYTES_A_VARIANT = 750;

  private final long heap;
  private long needed;
  private boolean grew;

  Room(long heap, Collection<Stored<Product>> catalogue) {
    this.heap = heap;
    needed = catalogue.stream().mapToLong(stored -> bytes(stored.value())).sum();
  }

  void replace(@Nullable Product before, Product after) {
    long growth = bytes(after) - (before == null ? 0 : bytes(before));
    needed += growth;
    grew |= growth > 0;
  }

  void requireEnough() {
    long wanted = needed / 2 * 3;
    if (grew && wanted > heap) {
      throw ApiError.tooLarge(
          "With these products the pricing service would need a heap of about "
              + (wanted >> 20)
              + " MiB, and it has "
              + (heap >> 20)
              + " MiB");
    }
  }

  private static long bytes(Product product) {
    long titles =
        Stream.of(product.title(), product.titleHe(), product.titleAr())
            .mapToLong(
                title ->
                    title == null
                        ? 0
                        : title.length() * (title.chars().allMatch(unit -> unit < 0x100) ? 1L : 2L))
            .sum();
    return BYTES_A_PRODUCT + titles + (long) BYTES_A_VARIANT * product.variants().size();
  }
}
