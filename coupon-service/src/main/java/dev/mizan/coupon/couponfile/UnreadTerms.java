package dev.mizan.coupon.couponfile;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.engine.text.CodePoints;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The columns of a file that are not read and may have limited its coupons. In another system's
 * file that is every column but those known to be harmless. In a file with Mizan's own headings it
 * is those that are headed like a term.
 */
final class UnreadTerms {
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(coupon|discount|post|voucher)?(id|name|title|slug|description|excerpt|content|notes?|comments?|author|url|link|permalink)"
              + "|post(date|modified)(gmt)?|post(type|parent)|guid|menuorder|(comment|ping)status|commentcount"
              + "|(date)?(created|modified|updated|published)(at|on|by|date|gmt)?|lastmodified|(meta)?edit(lock|last)"
              + "|(meta)?usedby|reserved(count)?|additionalinfo|internalnotes?");
  private static final Pattern LIKE_A_TERM =
      Pattern.compile(
          "^(min|max|cap)|(min|max|cap)$|m(in|ax)imum|limi?t|role|exclu|except|only|restrict|requir|condition|eligib|appl(y|ies)"
              + "|categor|collection|product|sku|brand|customer|user|email|segment|member|countr|region|store|channel|payment"
              + "|individual|combin|stack|first|once|single|uses|usage|valid|expir|start|^end|until|days|hours|quantity|qty");

  /** Under these it is a no that limits. */
  private static final Pattern PERMITS = Pattern.compile("combin|stack|^(can(?!cel)|allow(?!ed))");

  /** An empty list, in JSON and as PHP stores it, and words for no bound. */
  private static final Pattern UNBOUNDED =
      Pattern.compile("(?i)\\[]|\\{}|a:0:\\{}|all|any|unlimited|∞");

  private record Suspect(int position, boolean permits) {}

  private final Map<Suspect, FileMessage> suspects = new LinkedHashMap<>();

  UnreadTerms(CsvSheet sheet) {
    boolean hasOwnHeadings =
        sheet.report().columns().entrySet().stream()
            .allMatch(
                read ->
                    CsvColumn.spelling(read.getKey()).equals(CsvColumn.spelling(read.getValue())));
    sheet
        .unreadHeadings()
        .forEach(
            (position, heading) -> {
              String spelling = CsvColumn.spelling(heading);
              if (!HARMLESS.matcher(spelling).matches()
                  && (!hasOwnHeadings || LIKE_A_TERM.matcher(spelling).find())) {
                suspects.put(
                    new Suspect(position, PERMITS.matcher(spelling).find()),
                    FileMessage.of(
                        "UNREAD_TERM",
                        "The column {0} is not read, and may have limited it",
                        CodePoints.shortened(heading)));
              }
            });
  }

  /** The row, switched off if it has a value in any of them. */
  CsvRow guarded(CsvRow written) {
    CsvRow row = written;
    for (Map.Entry<Suspect, FileMessage> suspect : suspects.entrySet()) {
      if (limits(written.peekAt(suspect.getKey().position()), suspect.getKey().permits())) {
        row = CouponColumns.switchedOff(row, suspect.getValue());
      }
    }
    return row;
  }

  private static boolean limits(String cell, boolean permits) {
    if (cell.isEmpty() || UNBOUNDED.matcher(cell).matches()) {
      return false;
    }
    return permits ? State.of(cell).orElse(State.OFF) != State.ON : !State.isNothing(cell);
  }
}
