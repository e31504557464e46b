package dev.mizan.pricing.productfile;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.EndColumn;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Knows the headings that are like a sale's start or end. Other dates, such as when food or a
 * download expires, are not.
 */
final class SaleDates {
  private static final String SALE =
      "(?:(?<!whole)sales?|special|promo|promotion|discount|offer|deal|ה?מבצע|ה?הנחה|(?:ال)?(?:تخفيض|خصم|عرض))";
  private static final String BETWEEN =
      "(?:dates?|price|time|day|of|the|on|at|valid|effective|תאריך|מחיר|ב|تاريخ|سعر){0,4}";

  static final Predicate<String> LIKE_A_START =
      besideASale(
          "(?:starts?|begins?|beginning|from|תחילת|התחלה|התחלת|מתאריך|بداية|بدء|يبدأ)",
          "starts?(?:date|at|on)?|validfrom|fromdate|datefrom|תאריךהתחלה|تاريخ(?:البداية|البدء)");

  /** Google's feed has both dates in one cell, as the sale price's effective date. */
  static final Predicate<String> LIKE_AN_END =
      besideASale(
          "(?:ends?|expir(?:es|y|ation)?|until|till|thru|through|stop|finish|deadline|period|effectivedate$|to(?=date|yyyy|$)"
              + "|סיום|סוף|תפוגת|תוקף|עד(?=תאריך|$)|نهاية|انتهاء|ينتهي|حتى)",
          "ends?(?:date|at|on)?|valid(?:until|till|to|through)|until|todate|dateto|תאריךסיום|تاريخالنهاية");

  private SaleDates() {}

  /** Refuses a file whose sales would start sooner or last longer than it says. */
  static void refuseUnread(CsvSheet sheet) {
    if (sheet.gives(ProductColumns.SALE_PRICE) || sheet.gives(ProductColumns.COMPARE_AT)) {
      refuseUnread(sheet, ProductColumns.SALE_END, EndColumn.unread(ProductColumns.SALE_END));
      refuseUnread(
          sheet,
          ProductColumns.SALE_START,
          FileMessage.of(
              "UNREAD_START",
              "it looks like a start date, and would not be read. Head it {0}, or map {0} to it or to null",
              ProductColumns.SALE_START.name()));
    }
  }

  private static void refuseUnread(CsvSheet sheet, CsvColumn date, FileMessage why) {
    List<Integer> alike =
        sheet.unreadHeadings().entrySet().stream()
            .filter(
                heading -> date.hints().preferred().test(CsvColumn.spelling(heading.getValue())))
            .map(Map.Entry::getKey)
            .toList();
    if (alike.isEmpty() || !sheet.overlooks(date)) {
      return;
    }
    sheet.survey(
        row -> {
          for (int position : alike) {
            String cell = row.peekAt(position);
            if (!cell.isEmpty() && !State.isNothing(cell)) {
              throw sheet.refusalOfHeading(position, why);
            }
          }
        });
  }

  /**
   * @param alone whole headings that need no word for a sale
   */
  private static Predicate<String> besideASale(String word, String alone) {
    return Pattern.compile(
            SALE + BETWEEN + word + "|^" + BETWEEN + word + BETWEEN + SALE + "|^(?:" + alone + ")$")
        .asPredicate();
  }
}
