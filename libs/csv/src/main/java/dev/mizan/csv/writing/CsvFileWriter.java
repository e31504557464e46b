package dev.mizan.csv.writing;

import dev.mizan.web.api.CsvFile;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Streams a {@link CsvFile} as a download. */
@Provider
@Produces(CsvFile.TYPE)
public class CsvFileWriter implements MessageBodyWriter<CsvFile> {
  private final CurrentVertxRequest request;

  CsvFileWriter(CurrentVertxRequest request) {
    this.request = request;
  }

  @Override
  public boolean isWriteable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
    return type == CsvFile.class;
  }

  @Override
  public void writeTo(
      CsvFile file,
      Class<?> type,
      Type generic,
      Annotation[] annotations,
      MediaType media,
      MultivaluedMap<String, Object> headers,
      OutputStream out)
      throws IOException {
    headers.putSingle("Content-Type", CsvFile.TYPE + "; charset=utf-8");
    headers.putSingle("Content-Disposition", "attachment; filename=\"" + file.name() + "\"");
    try {
      file.content().write(out);
    } catch (RuntimeException failure) {
      HttpServerResponse response = request.getCurrent().response();
      if (response.headWritten()) {
        // It is too late for an error, and half a file must not pass for a whole one.
        response.reset();
      }
      throw failure;
    }
  }
}
