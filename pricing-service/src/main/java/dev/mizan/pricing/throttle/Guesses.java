package dev.mizan.pricing.throttle;

import dev.mizan.data.store.Formats;
import dev.mizan.engine.text.CouponCode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bson.codecs.pojo.annotations.BsonId;

/**
 * One guesser's unknown codes of the last minute.
 *
 * @param blockedUntil in the past for one who may go on
 * @param at its last change, by which it is swept
 */
public record Guesses(
    @BsonId String guesser,
    int format,
    long version,
    List<Miss> misses,
    Instant blockedUntil,
    Instant at) {

  static final Duration WINDOW = Duration.ofMinutes(1);
  private static final int FORMAT = 1;

  public record Miss(String code, Instant at) {}

  public Guesses {
    Formats.requireKnown("count of guesses", format, FORMAT);
  }

  static Guesses none(Guesser guesser) {
    return new Guesses(guesser.key(), FORMAT, 0, List.of(), Instant.EPOCH, Instant.EPOCH);
  }

  boolean blocks(Instant now) {
    return now.isBefore(blockedUntil);
  }

  /** Empty where the miss changes nothing: a cart that keeps one mistyped code counts once. */
  Optional<Guesses> after(CouponCode code, Instant now) {
    List<Miss> recent = new ArrayList<>(misses);
    recent.removeIf(miss -> !now.isBefore(miss.at().plus(WINDOW)));
    if (recent.stream().anyMatch(miss -> miss.code().equals(code.value()))) {
      return Optional.empty();
    }
    recent.add(new Miss(code.value(), now));
    return Optional.of(
        new Guesses(
            guesser,
            FORMAT,
            version + 1,
            recent,
            recent.size() >= new Guesser(guesser).allowed() ? now.plus(WINDOW) : blockedUntil,
            now));
  }
}
