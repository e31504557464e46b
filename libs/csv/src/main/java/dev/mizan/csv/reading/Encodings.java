package dev.mizan.csv.reading;

import dev.mizan.engine.input.InvalidInput;
import dev.mizan.web.api.FileSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells a file's encoding from its mark, then from what the caller says, then from its bytes. */
final class Encodings {
  private static final int HEAD_BYTES = 512;

  /** Longer marks first: that of UTF-32LE begins with that of UTF-16LE. */
  private static final List<Charset> MARKED =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_8,
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private static final List<byte[]> WORKBOOK_MARKS =
      Stream.of("504b0304", "d0cf11e0").map(HexFormat.of()::parseHex).toList();

  private Encodings() {}

  static Optional<Charset> named(String name) {
    try {
      return Optional.of(Charset.forName(name.strip()));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  static Charset of(FileSource source, CsvOptions options) throws IOException {
    byte[] head;
    try (InputStream bytes = source.open()) {
      head = bytes.readNBytes(HEAD_BYTES);
    }
    if (WORKBOOK_MARKS.stream().anyMatch(mark -> startsWith(head, mark))) {
      throw new InvalidInput(
          "file",
          "is an older or a locked workbook, or an archive; save it as CSV or as .xlsx, and send that");
    }
    Optional<Charset> told =
        MARKED.stream()
            .filter(charset -> startsWith(head, "\uFEFF".getBytes(charset)))
            .findFirst()
            .or(() -> Optional.ofNullable(options.encoding()).flatMap(Encodings::named))
            .or(() -> unmarkedUtf16(head));
    if (told.isPresent()) {
      return told.get();
    }
    try (InputStream bytes = source.open()) {
      return CodePages.of(ForeignWords.in(bytes));
    }
  }

  /** Headings are ASCII, so in UTF-16 every other byte of them is zero. */
  private static Optional<Charset> unmarkedUtf16(byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= head.length / 8) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static boolean startsWith(byte[] bytes, byte[] mark) {
    return bytes.length >= mark.length
        && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
  }
}
