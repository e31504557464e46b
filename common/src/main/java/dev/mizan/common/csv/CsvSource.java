package dev.mizan.common.csv;

import java.io.IOException;
import java.io.InputStream;

/** The bytes of a file, which the reader goes through more than once. */
public interface CsvSource {
  InputStream open() throws IOException;
}
