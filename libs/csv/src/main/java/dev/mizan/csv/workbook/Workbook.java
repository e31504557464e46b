package dev.mizan.csv.workbook;

import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.BodyLimit;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An .xlsx file, whose sheets are streamed into CSV with their rows' numbers kept. */
public final class Workbook implements Closeable {
  /** Stands unseen before a cell that holds a number, so that 1.234 is in no doubt. */
  public static final String NUMBER = "\u2060";

  private static final long MOST_UNPACKED = 500L << 20;

  /** Every part but the sheets is held in memory, at some three times its size. */
  private static final long MOST_BESIDE_THE_SHEETS = 24L << 20;

  /** One text is held whole too. */
  private static final int LONGEST_ROW = 4 << 20;

  private static final int LAST_ROW = 1 << 20;
  private static final Pattern SHEET = Pattern.compile("xl/worksheets/[^/]+\\.xml");
  private static final String MEDIA = "xl/media/";

  private final ReadableWorkbook book;

  private Workbook(ReadableWorkbook book) {
    this.book = book;
  }

  public static boolean isOne(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.stream()
          .anyMatch(entry -> entry.getName().startsWith("xl/") && entry.getName().endsWith(".xml"));
    } catch (IOException | IllegalArgumentException noArchive) {
      return false;
    }
  }

  public static Workbook open(Path file) {
    try {
      measure(file);
      return new Workbook(new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false)));
    } catch (IOException | RuntimeException failure) {
      throw refusal(failure);
    }
  }

  /** The one that is named, or else all that are not hidden. */
  public List<String> sheets(@Nullable String named) {
    List<String> names =
        book.getSheets()
            .filter(
                sheet ->
                    named == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheet.getName().equalsIgnoreCase(named))
            .map(Sheet::getName)
            .toList();
    if (names.isEmpty()) {
      throw new InvalidInput(
          "sheet",
          "must be one of "
              + book.getSheets()
                  .limit(20)
                  .map(sheet -> CodePoints.shortened(sheet.getName()))
                  .collect(Collectors.joining(", ")));
    }
    return names;
  }

  public void write(String sheet, Path csv) throws IOException {
    try (Writer text = Files.newBufferedWriter(csv)) {
      text.write('\uFEFF');
      CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180);
      try (Stream<Row> rows = book.findSheet(sheet).orElseThrow().openStream()) {
        long size = 0;
        int written = 0;
        for (Iterator<Row> each = rows.iterator(); each.hasNext(); written++) {
          Row row = each.next();
          for (; written + 1 < Math.min(row.getRowNum(), LAST_ROW); written++) {
            printer.println();
          }
          for (Cell cell : row) {
            String shown = cell == null ? "" : CellText.of(cell);
            size += shown.length() + 1;
            if (size > BodyLimit.CSV.bytes()) {
              throw BodyLimit.CSV.refusal();
            }
            printer.print(shown);
          }
          printer.println();
        }
      } catch (RuntimeException failure) {
        throw refusal(failure);
      }
    }
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  /** By unpacking it, since the sizes that an archive states may be false. */
  private static void measure(Path file) throws IOException {
    long all = 0;
    long held = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry :
          zip.stream().filter(part -> !part.getName().startsWith(MEDIA)).toList()) {
        boolean streamed = SHEET.matcher(entry.getName()).matches();
        long sinceRow = 0;
        try (InputStream part = zip.getInputStream(entry)) {
          for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
            all += read;
            held += streamed ? 0 : read;
            sinceRow =
                !streamed
                        || new String(buffer, 0, read, StandardCharsets.ISO_8859_1).contains("row>")
                    ? 0
                    : sinceRow + read;
            if (all > MOST_UNPACKED || held > MOST_BESIDE_THE_SHEETS || sinceRow > LONGEST_ROW) {
              throw ApiError.tooLarge(
                  "A workbook may unpack to at most "
                      + (MOST_UNPACKED >> 20)
                      + " MiB, with "
                      + (MOST_BESIDE_THE_SHEETS >> 20)
                      + " MiB of shared texts and styles, and "
                      + (LONGEST_ROW >> 20)
                      + " MiB in a row; save it as CSV");
            }
          }
        }
      }
    }
  }

  private static RuntimeException refusal(Exception failure) {
    return failure instanceof ApiError tooLarge
        ? tooLarge
        : new InvalidInput("file", "is a damaged workbook; open it, and save it again or as CSV");
  }
}
