package dev.mizan.console.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FileMessagesTest {
  private static final Pattern CODE = Pattern.compile("FileMessage\\.of\\(\\s*\"(\\w+)\"");
  private static final Pattern COLUMN =
      Pattern.compile("CsvColumn\\.(?:text|number|date)\\(\\s*\"(\\w+)\"[,)]");
  private static final Pattern OWN_LAYOUTS =
      Pattern.compile(
          "(ProductColumns|CouponColumns|CustomerTable|CardFile|OpeningBalances)\\.java");
  private static final List<String> READERS =
      List.of("libs/csv", "pricing-service", "coupon-service", "loyalty-service");

  /** The console depends on no service, so it finds the codes in their sources. */
  @Test
  void everyCodeThatAReaderGivesHasAMessage() throws IOException {
    Set<String> codes = new TreeSet<>();
    for (String module : READERS) {
      for (String source : Sources.under(Path.of("..", module).resolve(Sources.CODE)).values()) {
        CODE.matcher(source).results().forEach(match -> codes.add(match.group(1)));
      }
    }

    assertThat(codes)
        .contains("NOT_A_NUMBER")
        .filteredOn(code -> !isWorded("files." + code) && !isWorded("problems." + code))
        .isEmpty();
  }

  @Test
  void everyColumnThatAMappingMayShowHasALabel() throws IOException {
    Set<String> columns = new TreeSet<>();
    for (String module : READERS) {
      Sources.under(Path.of("..", module).resolve(Sources.CODE))
          .forEach(
              (file, source) -> {
                if (OWN_LAYOUTS.matcher(file.getFileName().toString()).matches()) {
                  COLUMN.matcher(source).results().forEach(match -> columns.add(match.group(1)));
                }
              });
    }

    assertThat(columns)
        .contains("saleEndAt", "usageLimit", "birthday", "balance", "points")
        .filteredOn(
            name ->
                Stream.of("files.field.", "transfer.field.", "fields.")
                    .noneMatch(prefix -> isWorded(prefix + name)))
        .isEmpty();
  }

  private static boolean isWorded(String key) {
    return Messages.find(key, Language.ENGLISH).isPresent();
  }
}
