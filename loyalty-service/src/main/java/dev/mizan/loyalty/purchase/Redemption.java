package dev.mizan.loyalty.purchase;

import dev.mizan.loyalty.paging.Dated;
import java.util.List;

/**
 * The points that one order pays with.
 *
 * @param returned by refunds so far
 * @param portions the parts of lots that the order still has, soonest first
 */
public record Redemption(Stage stage, long points, long returned, List<Dated> portions) {
  static final Redemption NONE = new Redemption(Stage.NONE, 0, 0, List.of());

  public enum Stage {
    NONE,
    HELD,
    SPENT,
    RELEASED
  }

  public long held() {
    return stage == Stage.HELD ? points : 0;
  }

  public long spent() {
    return stage == Stage.SPENT ? points : 0;
  }
}
