package dev.mizan.console.admin.goal;

import static dev.mizan.console.admin.sheet.Field.field;

import dev.mizan.console.admin.kind.CommonFields;
import dev.mizan.console.admin.sheet.Choice;
import dev.mizan.console.admin.sheet.Field;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Pick;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Source;
import java.util.Arrays;
import java.util.stream.Stream;

/** The fields that several goals ask for. Each has the path that the API's errors give it. */
final class Questions {
  static final Field NAME = field("name", Scalar.TEXT).labelled("shownName");
  static final Field TYPE = field("type", Choice.of("percent", "fixed"));
  static final Field PERCENT = CommonFields.percentValue("percent").needed();
  static final Field AMOUNT = CommonFields.amountValue("fixed").needed();
  static final Field CATEGORIES = CommonFields.CATEGORIES.labelled("onCategories");
  static final Field PRODUCTS = CommonFields.PRODUCTS;
  static final Field MIN_TOTAL = field("minTotal", Scalar.AMOUNT).labelled("minOrderTotal");
  static final Field OPTIONAL_CODE = field("code", Scalar.CODE).labelled("optionalCode");
  static final Field USES = field("usageLimit", Scalar.WHOLE);
  static final Field ONCE = field("once", Scalar.FLAG);
  static final Field GIFT = field("giftProductId", Pick.one(Source.PRODUCT)).needed();
  static final Field STOCK = field("stock", Scalar.WHOLE).labelled("giftStock").needed();

  static final Layout.Section DATES =
      Layout.section("timing", CommonFields.START, CommonFields.END);
  static final Layout.Section MORE = Layout.folded("more", ONCE, CommonFields.WHEN);
  static final Layout.Section MORE_OF_A_COUPON =
      Layout.folded("more", CommonFields.BUDGET, CommonFields.WHEN);
  static final Layout.Section MORE_OF_AN_OFFER =
      Layout.folded(
          "more",
          CommonFields.NAME_AR,
          CommonFields.NAME_HE,
          CommonFields.BUDGET,
          ONCE,
          CommonFields.WHEN);

  private Questions() {}

  static Layout.Section asking(Field... fields) {
    return Layout.section(
        "benefit", Stream.concat(Arrays.stream(fields), Stream.of(NAME)).toArray(Field[]::new));
  }

  static Field count(String name, String label, int initial) {
    return field(name, Scalar.WHOLE).labelled(label).needed().initially(initial);
  }
}
