package dev.mizan.loyalty.activity;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.Updates;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.loyalty.campaign.BonusCampaigns;
import dev.mizan.loyalty.rates.Rates;
import dev.mizan.loyalty.referral.Referrals;
import dev.mizan.loyalty.referral.Referrals.Verdict;
import dev.mizan.loyalty.settings.RateBook;
import dev.mizan.loyalty.wallet.Wallets;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import org.bson.Document;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Counts each activity once, whether it came by HTTP or by Kafka. */
@Singleton
public final class Activities {
  private static final Logger LOG = Logger.getLogger(Activities.class);
  private static final String OWNER = "customerId";

  private final MongoCollection<Document> claims;
  private final Wallets wallets;
  private final RateBook rates;
  private final BonusCampaigns campaigns;
  private final Referrals referrals;
  private final Registrations registrations;
  private final Shop shop;

  public record ActivityResult(
      long points,
      @Schema(description = "The id had been counted already, and nothing was added now")
          boolean duplicate,
      @Schema(description = "Why the referral code did not count. The rest of the activity did")
          @JsonInclude(JsonInclude.Include.NON_NULL)
          @Nullable String referralRefused) {}

  public Activities(
      MongoDatabase database,
      Wallets wallets,
      RateBook rates,
      BonusCampaigns campaigns,
      Referrals referrals,
      Registrations registrations,
      Shop shop) {
    this.registrations = registrations;
    this.claims = database.getCollection("activities");
    this.wallets = wallets;
    this.rates = rates;
    this.campaigns = campaigns;
    this.referrals = referrals;
    this.shop = shop;
  }

  public ActivityResult count(Activity activity) {
    if (!claim(activity)) {
      return new ActivityResult(0, true, null);
    }
    if (activity.type().equals(Activity.REGISTERED)) {
      registrations.note(activity.customerId(), activity.joinedAt());
    }
    Rates current = rates.current();
    ActivityRules rules = new ActivityRules(current, campaigns.live(activity.type()), shop.zone());
    Verdict referral = referral(activity);
    String inviterId = referral instanceof Verdict.Open open ? open.inviterId() : null;
    ActivityRules.Earned earned =
        wallets.change(activity.customerId(), account -> rules.apply(account, activity, inviterId));
    String refusal =
        referral instanceof Verdict.Refused refused && !earned.duplicate()
            ? refused.reason()
            : null;
    if (refusal != null) {
      LOG.infof(
          "The referral code of activity %s was refused: %s", Json.write(activity.id()), refusal);
    }
    return new ActivityResult(earned.points(), earned.duplicate(), refusal);
  }

  /** The ids stay claimed, so an activity that is sent again still counts for nothing. */
  public void handOver(String customerId, String alias) {
    registrations.forget(customerId);
    claims.updateMany(Filters.eq(OWNER, customerId), Updates.set(OWNER, alias));
  }

  /** Ties an id to one customer, whose wallet then counts it once. False if it is another's. */
  private boolean claim(Activity activity) {
    Document claim =
        new Document("_id", activity.id()).append("format", 1).append(OWNER, activity.customerId());
    return GuardedWrites.wins(claims, new InsertOneModel<>(claim))
        || claims.find(claim).first() != null;
  }

  private @Nullable Verdict referral(Activity activity) {
    String typed = activity.referralCode();
    if (typed == null
        || CouponCode.isBlank(typed)
        || !activity.type().equals(Activity.REGISTERED)) {
      return null;
    }
    CouponCode code;
    try {
      code = new CouponCode(typed);
    } catch (IllegalArgumentException malformed) {
      return new Verdict.Refused("A referral code " + malformed.getMessage());
    }
    return referrals.claim(activity.customerId(), code);
  }
}
