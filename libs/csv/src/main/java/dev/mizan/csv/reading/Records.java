package dev.mizan.csv.reading;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.web.api.FileSource;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One pass over the rows below the header, with one row in memory. Empty rows are left out. */
final class Records {
  /** Without a bound, one quote that is never closed would pull the whole file into a cell. */
  private static final int LONGEST_ROW = 1 << 20;

  /** Stands for bytes that the encoding does not have. Unicode keeps it out of all text. */
  private static final String UNDECODABLE = "\uFFFF";

  interface Visitor {
    void visit(long row, String[] cells);
  }

  private Records() {}

  /** The file's text, without its byte-order mark. */
  static Reader text(FileSource source, Charset charset) throws IOException {
    PushbackReader text =
        new PushbackReader(
            new InputStreamReader(
                source.open(),
                charset
                    .newDecoder()
                    .onMalformedInput(CodingErrorAction.REPLACE)
                    .onUnmappableCharacter(CodingErrorAction.REPLACE)
                    .replaceWith(UNDECODABLE)));
    int first = text.read();
    if (first >= 0 && first != '\uFEFF') {
      text.unread(first);
    }
    return text;
  }

  static void forEach(FileSource source, Charset charset, Headings header, Visitor visitor)
      throws IOException {
    long row = Math.max(header.row(), 1);
    try (Bounded text = new Bounded(text(source, charset))) {
      if (text.skip(header.offset()) != header.offset()) {
        throw new IOException("The file changed while it was read");
      }
      CSVParser parser = Headings.format(header.delimiter()).parse(text);
      for (CSVRecord record : parser) {
        text.sinceRow = 0;
        if (row != header.row() && holdsText(record.values(), row, charset)) {
          visitor.visit(row, record.values());
        }
        row++;
      }
    } catch (UncheckedIOException failure) {
      if (failure.getCause() instanceof CSVException) {
        throw RowProblem.of(
                row,
                null,
                FileMessage.of(
                    "OPEN_QUOTE",
                    "a quotation mark is not closed, or text follows it; inside a quoted cell, write it twice"))
            .refusal();
      }
      throw failure;
    }
  }

  private static boolean holdsText(String[] cells, long row, Charset charset) {
    boolean any = false;
    for (String cell : cells) {
      if (cell.contains(UNDECODABLE)) {
        throw RowProblem.ofCell(
                row,
                null,
                cell.replace(UNDECODABLE, "\uFFFD"),
                FileMessage.of(
                    "UNDECODABLE",
                    "has bytes that are not {0}; retype it, or name the file's code page, as in encoding=windows-1252",
                    charset.name()))
            .refusal();
      }
      any = any || !CsvRow.clean(cell).isEmpty();
    }
    return any;
  }

  private static final class Bounded extends FilterReader {
    private int sinceRow;

    Bounded(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      sinceRow += read;
      if (sinceRow > LONGEST_ROW) {
        throw new CSVException("The row has no end");
      }
      return read;
    }
  }
}
