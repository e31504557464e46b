package dev.mizan.csv.workbook;

import dev.mizan.web.api.BodyLimit;
import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.csv.CSVPrinter;

/**
 * Prints a sheet cell by cell, with its rows' numbers kept.
 *
 * @param formats by the number of a cell's style
 */
record SheetRows(SharedTexts texts, List<CellFormat> formats, boolean from1904) {
  private static final int LAST_ROW = 1 << 20;
  private static final int LAST_COLUMN = 1 << 14;
  private static final int LETTERS = 26;

  void print(XmlPart sheet, CSVPrinter out) throws IOException, XMLStreamException {
    long size = 0;
    int rows = 0;
    while (sheet.nextIn("sheetData")) {
      if (!sheet.is("row")) {
        continue;
      }
      for (int number = Math.min(index(sheet.attribute("r")), LAST_ROW); ++rows < number; ) {
        out.println();
      }
      int columns = 0;
      while (sheet.nextIn("row")) {
        if (sheet.is("c")) {
          for (int column = column(sheet.attribute("r")); ++columns < column; size++) {
            out.print("");
          }
          String shown = cell(sheet);
          size += shown.length() + 1;
          if (size > BodyLimit.CSV.bytes()) {
            throw BodyLimit.CSV.refusal();
          }
          out.print(shown);
        }
      }
      out.println();
      sheet.release();
    }
  }

  private String cell(XmlPart sheet) throws IOException, XMLStreamException {
    String type = sheet.attribute("t");
    int style = index(sheet.attribute("s"));
    String value = null;
    String formula = null;
    while (sheet.nextIn("c")) {
      if (sheet.is("v")) {
        value = sheet.text();
      } else if (sheet.is("is")) {
        value = sheet.richText();
      } else if (sheet.is("f")) {
        formula = sheet.text();
      }
    }
    if (value == null || (value.isEmpty() && !type.equals("str"))) {
      // A formula that was never worked out must not pass for an empty cell.
      return formula == null ? "" : "=" + formula;
    }
    return switch (type) {
      case "s" -> texts.get(index(value));
      case "b" -> Boolean.toString(isTrue(value));
      case "d" -> CellText.ofIsoDate(value);
      case "", "n" ->
          CellText.ofNumber(
              value.strip(),
              style < formats.size() ? formats.get(style) : CellFormat.GENERAL,
              from1904);
      default -> value;
    };
  }

  static boolean isTrue(String value) {
    return value.equals("1") || value.equalsIgnoreCase("true");
  }

  /** 0 for none. */
  static int index(String value) {
    return value.isEmpty() ? 0 : Integer.parseInt(value.strip());
  }

  /** 28 for AB7, and 0 for no address. */
  private static int column(String address) {
    int column = 0;
    for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
      column = Math.min(LETTERS * column + address.charAt(i) - 'A' + 1, LAST_COLUMN);
    }
    return column;
  }
}
