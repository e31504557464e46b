package dev.mizan.engine.points;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What has not been refunded of an order, in minor units.
 *
 * @param goods a refund by amount counts wholly against them
 * @param lines may be empty where no condition tells them apart
 */
public record Kept(long goods, List<Line> lines) {
  /**
   * @param units those that were paid for
   */
  public record Line(long amount, long units) {}

  public static Kept of(long goods) {
    return new Kept(goods, List.of());
  }

  /**
   * @param places null for all the lines
   */
  long amountOf(@Nullable List<Integer> places) {
    return places == null ? goods : Math.min(goods, at(places).mapToLong(Line::amount).sum());
  }

  long unitsOf(@Nullable List<Integer> places) {
    return (places == null ? lines.stream() : at(places)).mapToLong(Line::units).sum();
  }

  private Stream<Line> at(List<Integer> places) {
    return places.stream().filter(place -> place < lines.size()).map(lines::get);
  }
}
