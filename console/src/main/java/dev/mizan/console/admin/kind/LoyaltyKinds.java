package dev.mizan.console.admin.kind;

import static dev.mizan.console.admin.kind.CommonFields.ACTIVE;
import static dev.mizan.console.admin.kind.CommonFields.END;
import static dev.mizan.console.admin.kind.CommonFields.MIN_ORDER;
import static dev.mizan.console.admin.kind.CommonFields.NAME;
import static dev.mizan.console.admin.kind.CommonFields.START;
import static dev.mizan.console.admin.sheet.Field.field;
import static dev.mizan.console.admin.sheet.Layout.section;
import static dev.mizan.console.admin.sheet.Scalar.AMOUNT;
import static dev.mizan.console.admin.sheet.Scalar.CODE;
import static dev.mizan.console.admin.sheet.Scalar.DECIMAL;
import static dev.mizan.console.admin.sheet.Scalar.PERCENT;
import static dev.mizan.console.admin.sheet.Scalar.WHOLE;

import dev.mizan.console.admin.sheet.Choice;
import dev.mizan.console.admin.sheet.ConditionBuilder;
import dev.mizan.console.admin.sheet.Entries;
import dev.mizan.console.admin.sheet.Field;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Pick;
import dev.mizan.console.admin.sheet.Rows;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Source;
import dev.mizan.console.admin.sheet.Span;
import java.util.List;

/** Bonus campaigns, rewards, challenges, and the settings of the loyalty programme. */
public final class LoyaltyKinds {
  private static final String ROLE = "LOYALTY_WRITE";

  private static final String POINTS = "gives.points";
  private static final String CODE_OF = "gives.couponId";
  private static final String CREDIT = "gives.credit";
  private static final Field GIVES_POINTS = field(POINTS, WHOLE).needed().when("gives", POINTS);
  private static final Field GIVES_CODE =
      field(CODE_OF, Pick.one(Source.COUPON)).needed().when("gives", CODE_OF);
  private static final Field CODE_VALIDITY =
      field("gives.validity", new Span()).labelled("codeValidity").when("gives", CODE_OF);
  private static final Field GIVES_CREDIT = field(CREDIT, AMOUNT).needed().when("gives", CREDIT);
  private static final Layout.Section NAMES =
      section("basics", NAME.needed(), CommonFields.NAME_AR, CommonFields.NAME_HE, ACTIVE);

  static final Kind REWARDS =
      new Kind(
          "rewards",
          "/admin/loyalty/rewards",
          ROLE,
          "gift",
          Kind.Nature.TIMED,
          Layout.of(
              NAMES,
              section(
                  "benefit",
                  field("points", WHOLE).labelled("costInPoints").needed(),
                  Field.oneOf("gives", CODE_OF, CREDIT),
                  GIVES_CODE,
                  CODE_VALIDITY,
                  GIVES_CREDIT),
              section(
                  "limits",
                  field("stock", WHOLE).labelled("usageLimit"),
                  field("perCustomerLimit", WHOLE).labelled("usagePerUser"),
                  field("tiers", Pick.many(Source.TIER)).labelled("onlyTiers")),
              section("timing", START, END)),
          List.of("points", CODE_OF, CREDIT, "stock"));

  public static final Kind CHALLENGES =
      new Kind(
          "challenges",
          "/admin/loyalty/challenges",
          ROLE,
          "check",
          Kind.Nature.TIMED,
          Layout.of(
              NAMES,
              section(
                  "goal",
                  field("counts", Choice.of("orders", "units", "spend")),
                  field("goal", DECIMAL).needed(),
                  MIN_ORDER,
                  field("repeats", Scalar.FLAG),
                  field("of", ConditionBuilder.ON_LINE).labelled("summedOver")),
              section(
                  "benefit",
                  Field.oneOf("gives", POINTS, CODE_OF, CREDIT),
                  GIVES_POINTS,
                  GIVES_CODE,
                  CODE_VALIDITY,
                  GIVES_CREDIT,
                  field("rewardAt", Choice.of("returnWindow", "delivered"))),
              section("timing", START, END)),
          List.of());

  static final Kind BONUSES =
      new Kind(
          "bonuses",
          "/admin/loyalty/campaigns",
          ROLE,
          "star",
          Kind.Nature.TIMED,
          Layout.of(
              section("basics", NAME, ACTIVE),
              section(
                  "benefit",
                  field(
                      "trigger",
                      Choice.of(
                          "ORDER",
                          "REGISTERED",
                          "REVIEW_APPROVED",
                          "BIRTHDAY",
                          "ANNIVERSARY",
                          "TIER_REACHED",
                          "REFERRED",
                          "REFERRAL_EARNED",
                          Choice.OTHER)),
                  field("tier", Pick.one(Source.TIER)).when("trigger", "TIER_REACHED"),
                  field("activity", CODE).at("trigger").needed().when("trigger", Choice.OTHER),
                  MIN_ORDER.when("trigger", "ORDER"),
                  Field.oneOf("reward", "points", "multiplier", CODE_OF, CREDIT),
                  field("points", WHOLE).needed().when("reward", "points"),
                  field("multiplier", DECIMAL).needed().when("reward", "multiplier"),
                  CommonFields.TARGET.when("reward", "multiplier"),
                  GIVES_CODE.when("reward", CODE_OF),
                  CODE_VALIDITY.when("reward", CODE_OF),
                  GIVES_CREDIT.when("reward", CREDIT),
                  CommonFields.WHEN.when("trigger", "ORDER"),
                  field("perCustomerLimit", WHOLE).labelled("usagePerUser")),
              section("timing", START, END)),
          List.of("trigger", "points", "multiplier", CODE_OF, CREDIT, "minOrderTotal"));

  private static final Rows TIERS =
      Rows.of(
          NAME.needed(),
          field("minSpend", AMOUNT).needed(),
          field("cashbackPercent", PERCENT).labelled("tierCashback").needed());

  private static final Entries SHARES =
      new Entries(field("sellerId", CODE).needed(), field("share", PERCENT).needed());

  static final Kind SETTINGS =
      new Kind(
          "loyalty",
          "/admin/loyalty/settings",
          ROLE,
          "settings",
          Kind.Nature.SETTINGS,
          Layout.of(
              section(
                  "paying",
                  field("pointValue", AMOUNT).needed(),
                  field("maxRedeemPercent", PERCENT).needed(),
                  MIN_ORDER.needed(),
                  field("minPoints", WHOLE).needed()),
              section(
                  "earning",
                  field("cashbackPercent", PERCENT).needed(),
                  field("returnWindow", new Span()).needed(),
                  field("validity", new Span()).needed(),
                  field("welcomePoints", WHOLE).needed(),
                  field("referralPoints", WHOLE).needed(),
                  field("referralMinOrder", AMOUNT),
                  field("referralLimit", WHOLE),
                  field("reviewPoints", WHOLE).needed(),
                  field("reviewWithMediaPoints", WHOLE).needed()),
              section("tiers", field("tiers", TIERS)),
              section(
                  "cost",
                  field("sellerSharePercent", PERCENT).needed(),
                  field("sellerShares", SHARES))),
          List.of());

  private LoyaltyKinds() {}
}
