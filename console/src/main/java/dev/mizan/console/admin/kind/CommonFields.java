package dev.mizan.console.admin.kind;

import static dev.mizan.console.admin.sheet.Field.field;

import dev.mizan.console.admin.sheet.Choice;
import dev.mizan.console.admin.sheet.ConditionBuilder;
import dev.mizan.console.admin.sheet.Field;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Moment;
import dev.mizan.console.admin.sheet.OneOf;
import dev.mizan.console.admin.sheet.Pick;
import dev.mizan.console.admin.sheet.Rows;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Several;
import dev.mizan.console.admin.sheet.Source;

/** The fields that several kinds have. */
public final class CommonFields {
  public static final Field NAME = field("name", Scalar.TEXT);
  public static final Field NAME_HE = field("nameHe", Scalar.TEXT);
  public static final Field NAME_AR = field("nameAr", Scalar.TEXT);
  public static final Field TITLE = field("title", Scalar.TEXT);
  public static final Field TITLE_HE = field("titleHe", Scalar.TEXT);
  public static final Field TITLE_AR = field("titleAr", Scalar.TEXT);
  public static final Field ACTIVE = field("isActive", Scalar.FLAG).initially(true);
  public static final Field CURRENCY = field("currency", Scalar.CURRENCY);
  public static final Field BUDGET = field("budget", Scalar.AMOUNT);
  public static final Field MIN_ORDER = field("minOrderTotal", Scalar.AMOUNT);
  public static final Field PRODUCTS = field("productIds", Pick.many(Source.PRODUCT));
  public static final Field CATEGORIES = field("categoryIds", Pick.many(Source.CATEGORY));
  public static final Field START = field("startAt", Moment.START);
  public static final Field END = field("endAt", Moment.END);

  /** Of a kind whose ids the user chooses, and so only on a new one's form. */
  static final Field ID = field("id", Scalar.CODE).labelled("ownKey").needed().when("version", "0");

  public static final Field WHEN = field("when", ConditionBuilder.ON_CART);
  static final Field TARGET = field("target", ConditionBuilder.ON_LINE);

  static final Layout.Section AUDIENCE = Layout.folded("audience", WHEN);

  static final Layout.Section SHARING =
      Layout.folded(
          "sharing",
          field(
              "limits",
              Rows.of(
                  field("max", Scalar.WHOLE).labelled("limitMax").needed(),
                  field("counts", Choice.of("orders", "units")),
                  field("every", Choice.of(Choice.ANY, "day", "week", "month", "year")),
                  field("perCustomer", Scalar.FLAG))),
          field("group", Pick.one(Source.GROUP)));

  static final Layout.Section TIMING =
      Layout.section(
          "timing",
          START,
          END,
          Field.oneOf("hours", OneOf.NONE, "schedule"),
          field("schedule.days", Several.WEEKDAYS)
              .needed()
              .initially(Several.WEEKDAYS.values())
              .when("hours", "schedule"),
          field("schedule.from", Scalar.TIME).labelled("fromTime").when("hours", "schedule"),
          field("schedule.to", Scalar.TIME).labelled("toTime").when("hours", "schedule"));

  static final Layout.Section EXCLUSIONS =
      Layout.folded(
          "exclusions",
          field("excludeProductIds", Pick.many(Source.PRODUCT)),
          field("excludeCategoryIds", Pick.many(Source.CATEGORY)),
          field("excludeDiscounted", Scalar.FLAG));

  private CommonFields() {}

  /** The API has one value, whose meaning the type decides. The form has a field for each. */
  public static Field percentValue(String... types) {
    return field("percentOff", Scalar.PERCENT).at("value").when("type", types);
  }

  public static Field amountValue(String... types) {
    return field("amountOff", Scalar.AMOUNT).at("value").when("type", types);
  }

  static Field tiers(String... types) {
    return field(
            "tiers",
            Rows.of(
                field("minSpend", Scalar.AMOUNT),
                field("minUnits", Scalar.WHOLE),
                field("value", Scalar.DECIMAL).labelled("tierValue").needed()))
        .labelled("discountTiers")
        .when("type", types);
  }

  static Field perSpend(String... types) {
    return field("perSpend", Scalar.AMOUNT).when("type", types);
  }
}
