package dev.mizan.csv.reading;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.workbook.Workbook;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.BodyLimit;
import dev.mizan.web.api.FileSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A request's table, kept on disk while the request lasts, so that no heap has to hold it. A
 * workbook's sheet is written out as CSV first, and is then read as any other.
 */
public final class Upload implements FileSource, AutoCloseable {
  private final Path file;
  private CsvOptions options;

  private Upload(CsvOptions options) throws IOException {
    this.file = Files.createTempFile("mizan-upload", ".csv");
    this.options = options;
  }

  /**
   * Refuses a body as soon as it passes the limit, and a file whose encoding or header is at fault.
   */
  public static Upload of(InputStream body, CsvLayout layout, CsvOptions options)
      throws IOException {
    Upload upload = new Upload(options.onSheet(null));
    try {
      upload.copy(body);
      if (Workbook.isOne(upload.file)) {
        upload.takeTheSheet(layout, options.sheet());
      }
      var unused = upload.sheet(layout);
      return upload;
    } catch (IOException | RuntimeException failure) {
      upload.close();
      throw failure;
    }
  }

  /** Those that it is to be read with. */
  public CsvOptions options() {
    return options;
  }

  public CsvSheet sheet(CsvLayout layout) {
    return CsvSheet.open(this, layout, options);
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(file);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
  }

  private void copy(InputStream body) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int read = body.read(buffer); read >= 0; read = body.read(buffer)) {
        size += read;
        if (size > BodyLimit.CSV.bytes()) {
          throw BodyLimit.CSV.refusal();
        }
        out.write(buffer, 0, read);
      }
    }
  }

  private void takeTheSheet(CsvLayout layout, @Nullable String named) throws IOException {
    try (Upload tried = new Upload(options);
        Upload table = new Upload(options)) {
      try (Workbook workbook = Workbook.open(file)) {
        RuntimeException firstRefusal = null;
        for (String sheet : workbook.sheets(named)) {
          workbook.write(sheet, tried.file);
          try {
            var unused = tried.sheet(layout);
          } catch (ApiError | InvalidInput refusal) {
            firstRefusal = firstRefusal == null ? refusal : firstRefusal;
            continue;
          }
          if (options.sheet() != null) {
            throw FileMessage.of(
                    "SEVERAL_SHEETS",
                    "is required, since both {0} and {1} have such a table",
                    options.sheet(),
                    sheet)
                .refusal("sheet");
          }
          options = options.onSheet(sheet);
          Files.move(tried.file, table.file, StandardCopyOption.REPLACE_EXISTING);
        }
        if (options.sheet() == null) {
          throw Objects.requireNonNull(firstRefusal);
        }
      }
      Files.move(table.file, file, StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
