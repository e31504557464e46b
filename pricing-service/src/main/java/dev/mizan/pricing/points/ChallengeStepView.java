package dev.mizan.pricing.points;

import dev.mizan.contracts.facts.PointsFacts;
import dev.mizan.engine.points.ChallengeTerms;
import dev.mizan.engine.points.SoldCart;
import java.math.BigDecimal;
import java.util.Currency;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a cart would add to a challenge. For one that counts spend, these are amounts. */
public record ChallengeStepView(
    String id,
    String name,
    String nameHe,
    String nameAr,
    ChallengeTerms.Counted counts,
    @Schema(description = "Before this cart") BigDecimal progress,
    BigDecimal adds,
    BigDecimal goal) {

  static ChallengeStepView of(PointsFacts.Challenge challenge, SoldCart cart) {
    ChallengeTerms terms = challenge.terms();
    Currency currency = cart.currency();
    return new ChallengeStepView(
        terms.id(),
        terms.names().title(),
        terms.names().titleHe(),
        terms.names().titleAr(),
        terms.counts(),
        terms.shown(challenge.progress().progress(terms), currency),
        terms.shown(terms.on(cart).count(cart.whole()), currency),
        terms.shown(terms.goal(), currency));
  }
}
