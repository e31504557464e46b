package dev.mizan.csv.workbook;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.web.api.ApiError;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/**
 * An .xlsx file, whose sheets are streamed into CSV. It is read with the JDK's XML reader, since
 * the small libraries hold every text of a workbook in memory, and refuse a date in ISO form.
 */
public final class Workbook implements Closeable {
  /** Stands unseen before a cell that holds a number, so that 1.234 is in no doubt. */
  public static final String NUMBER = "\u2060";

  private static final long MOST_UNPACKED = 500L << 20;

  /** The styles and the list of sheets are kept in memory. */
  private static final long LARGEST_KEPT = 24L << 20;

  /** Of one shared text too. */
  private static final long LONGEST_ROW = 4 << 20;

  private record Sheet(String part, boolean visible) {}

  private final ZipFile zip;
  private final SharedTexts texts;
  private final Map<String, ZipEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private boolean from1904;
  private long unpacked;

  private Workbook(Path file) throws IOException {
    zip = new ZipFile(file.toFile());
    texts = new SharedTexts();
    zip.stream().forEach(entry -> parts.put(entry.getName(), entry));
  }

  public static boolean isOne(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.stream()
          .anyMatch(entry -> entry.getName().startsWith("xl/") && entry.getName().endsWith(".xml"));
    } catch (IOException | IllegalArgumentException noArchive) {
      return false;
    }
  }

  public static Workbook open(Path file) throws IOException {
    Workbook workbook = new Workbook(file);
    try {
      workbook.load();
      return workbook;
    } catch (IOException | XMLStreamException | RuntimeException failure) {
      workbook.close();
      throw refusal(failure);
    }
  }

  /** The one that is named, or else all that are not hidden. */
  public List<String> sheets(@Nullable String named) {
    List<String> names =
        sheets.entrySet().stream()
            .filter(
                sheet ->
                    named == null
                        ? sheet.getValue().visible()
                        : sheet.getKey().equalsIgnoreCase(named))
            .map(Map.Entry::getKey)
            .toList();
    if (names.isEmpty()) {
      throw FileMessage.of(
              "NO_SUCH_SHEET",
              "must be one of {0}",
              sheets.keySet().stream()
                  .limit(20)
                  .map(CodePoints::shortened)
                  .collect(Collectors.joining(", ")))
          .refusal("sheet");
    }
    return names;
  }

  public void write(String sheet, Path csv) throws IOException {
    try (Writer text = Files.newBufferedWriter(csv);
        XmlPart rows = part(Objects.requireNonNull(sheets.get(sheet)).part(), LONGEST_ROW)) {
      text.write('\uFEFF');
      new SheetRows(texts, formats, from1904).print(rows, new CSVPrinter(text, CSVFormat.RFC4180));
    } catch (ZipException | XMLStreamException | RuntimeException failure) {
      throw refusal(failure);
    }
  }

  @Override
  public void close() throws IOException {
    try (texts) {
      zip.close();
    }
  }

  static ApiError tooLarge() {
    return FileMessage.of(
            "WORKBOOK_TOO_LARGE",
            "A workbook may unpack to at most {0} MiB, with {1} MiB of styles, and {2} MiB in a row; save it as CSV",
            MOST_UNPACKED >> 20,
            LARGEST_KEPT >> 20,
            LONGEST_ROW >> 20)
        .tooLarge();
  }

  private void load() throws IOException, XMLStreamException {
    String book = links("").getOrDefault("officeDocument", "xl/workbook.xml");
    Map<String, String> links = links(book);
    try (XmlPart part = part(book, LARGEST_KEPT)) {
      while (part.nextIn("workbook")) {
        if (part.is("workbookPr")) {
          from1904 |= SheetRows.isTrue(part.attribute("date1904"));
        } else if (part.is("sheet")) {
          sheets.put(
              part.attribute("name"),
              new Sheet(
                  links.getOrDefault(part.attribute("id"), ""),
                  !part.attribute("state").matches("hidden|veryHidden")));
        }
      }
    }
    String styles = links.getOrDefault("styles", "xl/styles.xml");
    if (parts.containsKey(styles)) {
      loadFormats(styles);
    }
    String shared = links.getOrDefault("sharedStrings", "xl/sharedStrings.xml");
    if (parts.containsKey(shared)) {
      try (XmlPart part = part(shared, LONGEST_ROW)) {
        texts.load(part);
      }
    }
  }

  private void loadFormats(String styles) throws IOException, XMLStreamException {
    Map<Integer, CellFormat> byId = new HashMap<>();
    boolean ofCells = false;
    try (XmlPart part = part(styles, LARGEST_KEPT)) {
      while (part.nextIn("cellXfs")) {
        int id = SheetRows.index(part.attribute("numFmtId"));
        ofCells |= part.is("cellXfs");
        if (part.is("numFmt")) {
          byId.put(id, CellFormat.of(id, part.attribute("formatCode")));
        } else if (ofCells && part.is("xf")) {
          formats.add(byId.computeIfAbsent(id, builtIn -> CellFormat.of(builtIn, "")));
        }
      }
    }
  }

  /** The parts that one points to, each by its id and by the last word of its type. */
  private Map<String, String> links(String from) throws IOException, XMLStreamException {
    String folder = from.substring(0, from.lastIndexOf('/') + 1);
    String name = folder + "_rels/" + from.substring(folder.length()) + ".rels";
    Map<String, String> links = new HashMap<>();
    if (parts.containsKey(name)) {
      try (XmlPart part = part(name, LONGEST_ROW)) {
        while (part.nextIn("Relationships")) {
          String target = part.attribute("Target");
          String path = target.startsWith("/") ? target.substring(1) : folder + target;
          String type = part.attribute("Type");
          links.put(part.attribute("Id"), path);
          links.put(type.substring(type.lastIndexOf('/') + 1), path);
        }
      }
    }
    return links;
  }

  private XmlPart part(String name, long mostHeld) throws IOException, XMLStreamException {
    ZipEntry entry = parts.get(name);
    if (entry == null) {
      throw new ZipException("It has no " + name);
    }
    return new XmlPart(
        zip.getInputStream(entry),
        mostHeld,
        bytes -> {
          unpacked += bytes;
          if (unpacked > MOST_UNPACKED) {
            throw tooLarge();
          }
        });
  }

  private static RuntimeException refusal(Exception failure) {
    return failure instanceof ApiError tooLarge
        ? tooLarge
        : FileMessage.of(
                "DAMAGED_WORKBOOK", "is a damaged workbook; open it, and save it again or as CSV")
            .refusal("file");
  }
}
