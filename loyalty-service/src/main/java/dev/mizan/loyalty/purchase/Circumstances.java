package dev.mizan.loyalty.purchase;

import dev.mizan.engine.points.Bonus;
import dev.mizan.engine.points.ChallengeTerms;
import dev.mizan.engine.points.SoldCart;
import java.util.List;

/** How things stood when an order was placed. Each is asked only where it is needed. */
public interface Circumstances {
  List<Bonus> bonuses();

  List<ChallengeTerms> challenges();

  SoldCart cart(boolean withCustomer);
}
