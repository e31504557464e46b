package dev.mizan.testkit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Small .xlsx files. */
public final class Workbooks {
  private Workbooks() {}

  public static byte[] of(Consumer<Workbook> fill) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Mizan", "1.0")) {
      fill.accept(workbook);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  /** The same workbook with one of its files changed, for what the writer cannot write. */
  public static byte[] edited(byte[] workbook, String part, UnaryOperator<String> edit) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Path file = Files.write(Files.createTempFile("workbook", ".xlsx"), workbook);
      try (ZipFile from = new ZipFile(file.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
          ZipOutputStream to = new ZipOutputStream(bytes)) {
        for (ZipEntry entry : from.stream().toList()) {
          String xml =
              new String(from.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
          to.putNextEntry(new ZipEntry(entry.getName()));
          to.write(
              (entry.getName().equals(part) ? edit.apply(xml) : xml)
                  .getBytes(StandardCharsets.UTF_8));
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  /** As a spreadsheet opens CSV: what looks like a number becomes one. It knows no quotes. */
  public static void fill(Worksheet sheet, String csv) {
    List<String> lines = csv.lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("-?[1-9]\\d*(\\.\\d+)?")) {
          sheet.value(row, column, new BigDecimal(cells[column]));
        } else if (!cells[column].isEmpty()) {
          sheet.value(row, column, cells[column]);
        }
      }
    }
  }
}
