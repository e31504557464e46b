package dev.mizan.csv.reading;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.writing.CsvColumn;
import java.util.regex.Pattern;

/** The column that says when a coupon, a code, a card or a balance ends. */
public final class EndColumn {
  private static final String[] HEADINGS = {
    "endAt",
    "expiresAt",
    "End",
    "End Date",
    "Ends at",
    "Ends on",
    "expires",
    "Expires on",
    "expiry",
    "Expiry date",
    "Expiration",
    "Expiration Date",
    "date_expires",
    "Valid until",
    "Valid to",
    "Valid through",
    "Points expire at",
    "تاريخ الانتهاء",
    "تاريخ انتهاء الكوبون",
    "תאריך תפוגה",
    "בתוקף עד",
    "תוקף"
  };

  /** "Expired" is a state, and no date. */
  private static final Pattern LIKE_ONE =
      Pattern.compile(
          "expir(?!ed)|valid(until|till|thr|to|ity)|deadline|end(date|time|sat|son)|^(dateto|todate|until)$|انتهاء|صلاحية|תפוגה|תוקף");

  private EndColumn() {}

  public static CsvColumn named(String name) {
    return CsvColumn.date(name, HEADINGS);
  }

  /** Refuses a file whose end would be passed over, and whose rows would so last for longer. */
  public static void refuseUnread(CsvSheet sheet, CsvColumn end) {
    if (!sheet.overlooks(end)) {
      return;
    }
    sheet
        .unreadHeadings()
        .forEach(
            (position, heading) -> {
              if (LIKE_ONE.matcher(CsvColumn.spelling(heading)).find()) {
                throw sheet.refusalOfHeading(position, unread(end));
              }
            });
  }

  public static FileMessage unread(CsvColumn end) {
    return FileMessage.of(
        "UNREAD_END",
        "it looks like an end date, and would not be read. Head it {0}, or map {0} to it or to null",
        end.name());
  }
}
