package dev.mizan.console.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FileMessagesTest {
  private static final Pattern CODE = Pattern.compile("FileMessage\\.of\\(\\s*\"(\\w+)\"");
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
        .filteredOn(code -> Messages.find("files." + code, Language.ENGLISH).isEmpty())
        .as("it alone is worded as a form's field is")
        .containsExactly("INVALID_VALUE");
  }
}
