package dev.mizan.web.api;

import jakarta.ws.rs.core.StreamingOutput;
import java.lang.reflect.Method;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a route that produces {@link #TYPE} returns. {@link CsvTable} makes it. */
@Schema(
    type = SchemaType.STRING,
    implementation = String.class,
    description = "CSV in UTF-8, with a byte-order mark")
public record CsvFile(String name, StreamingOutput content) {
  public static final String TYPE = "text/csv";

  /** Taken wherever CSV is, and never written. */
  public static final String WORKBOOK =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  static boolean isAnswerOf(Method route) {
    return route.getReturnType() == CsvFile.class;
  }
}
