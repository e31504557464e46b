package dev.mizan.console.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.visit.Links;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One call to the API, sent by {@link #as}, {@link #listOf} or {@link #download}. It blocks. */
public final class Call {
  private static final Logger LOG = Logger.getLogger(Call.class);
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Duration UPLOAD_PATIENCE = Duration.ofMinutes(5);

  private static final Duration TWIN_PAUSE = Duration.ofMillis(200);
  private static final int MOST_TWIN_PAUSES = 25;

  private final HttpClient http;
  private final String method;
  private final String address;
  private final StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
  private final HttpRequest.Builder request = HttpRequest.newBuilder().timeout(PATIENCE);
  private BodyPublisher body = BodyPublishers.noBody();

  Call(HttpClient http, String method, String address) {
    this.http = http;
    this.method = method;
    this.address = address;
  }

  /** Left out where the value is null or blank. */
  public Call query(String name, @Nullable Object value) {
    if (value != null && !value.toString().isBlank()) {
      query.add(Links.encode(name) + "=" + Links.encode(value));
    }
    return this;
  }

  /** Left out where the value is null. */
  public Call header(String name, @Nullable String value) {
    if (value != null) {
      request.setHeader(name, value.replaceAll("[^ -~]", "?"));
    }
    return this;
  }

  public Call idempotencyKey(@Nullable String key) {
    return header("Idempotency-Key", key);
  }

  /** Makes the write a 409 if somebody else has saved since this version was read. */
  public Call ifMatch(long version) {
    return header("If-Match", "\"" + version + "\"");
  }

  public Call body(Object json) {
    try {
      body = BodyPublishers.ofByteArray(ApiJson.MAPPER.writeValueAsBytes(json));
    } catch (JsonProcessingException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
    return header("Content-Type", "application/json");
  }

  /** Streams a file as the body. */
  public Call upload(Path file, String contentType) {
    try {
      body = BodyPublishers.ofFile(file);
    } catch (FileNotFoundException missing) {
      throw new UncheckedIOException(missing);
    }
    request.timeout(UPLOAD_PATIENCE);
    return header("Content-Type", contentType);
  }

  /** Streams a file as the part "file" of a multipart body, after some parts of text. */
  public Call uploadWith(Map<String, String> texts, Path file) {
    String boundary = UUID.randomUUID().toString();
    String opening = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
    StringBuilder head = new StringBuilder();
    texts.forEach(
        (name, text) ->
            head.append(opening)
                .append('"')
                .append(name)
                .append("\"\r\nContent-Type: text/plain; charset=UTF-8\r\n\r\n")
                .append(text)
                .append("\r\n"));
    head.append(opening)
        .append("\"file\"; filename=\"upload\"\r\nContent-Type: application/octet-stream\r\n\r\n");
    upload(file, "multipart/form-data; boundary=" + boundary);
    body =
        BodyPublishers.concat(
            BodyPublishers.ofString(head.toString()),
            body,
            BodyPublishers.ofString("\r\n--" + boundary + "--\r\n"));
    return this;
  }

  public <T> Answer<T> as(Class<T> type) {
    return json(envelope -> ApiJson.MAPPER.convertValue(envelope.required("data"), type));
  }

  public <T> Answer<Written<T>> written(Class<T> type) {
    return json(
        envelope ->
            new Written<>(
                ApiJson.MAPPER.convertValue(envelope.required("data"), type),
                envelope
                    .path("warnings")
                    .valueStream()
                    .map(warning -> ApiJson.MAPPER.convertValue(warning, Written.Warning.class))
                    .toList()));
  }

  public <T> Answer<Listing<T>> listOf(Class<T> type) {
    return json(
        envelope ->
            new Listing<>(
                envelope
                    .required("data")
                    .valueStream()
                    .map(item -> ApiJson.MAPPER.convertValue(item, type))
                    .toList(),
                envelope.path("page").path("next").textValue()));
  }

  /** The body as it comes, without an envelope. The caller closes it. */
  public Answer<InputStream> download(String mediaType) {
    return send(mediaType, stream -> stream);
  }

  private <T> Answer<T> json(Function<JsonNode, T> read) {
    return send("application/json", stream -> read.apply(ApiJson.MAPPER.readTree(stream)));
  }

  private interface BodyReader<T> {
    T read(InputStream body) throws IOException;
  }

  private <T> Answer<T> send(String accept, BodyReader<T> reader) {
    request.uri(URI.create(address + query)).method(method, body).setHeader("Accept", accept);
    try {
      for (int pauses = 0; ; pauses++) {
        HttpResponse<InputStream> response =
            http.send(request.build(), BodyHandlers.ofInputStream());
        if (response.statusCode() < 300) {
          return new Answer.Ok<>(reader.read(response.body()));
        }
        Failure failure = failureOf(response);
        if (!failure.is("IDEMPOTENCY_IN_FLIGHT") || pauses == MOST_TWIN_PAUSES) {
          return new Answer.Failed<>(failure);
        }
        // Of a form that is sent twice the browser shows the second answer, so it waits for the
        // first.
        Thread.sleep(TWIN_PAUSE.toMillis());
      }
    } catch (IOException unreachable) {
      LOG.warnf("%s %s gave no usable answer: %s", method, address, unreachable);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
    return new Answer.Failed<>(Failure.unavailable());
  }

  private static Failure failureOf(HttpResponse<InputStream> response) throws IOException {
    JsonNode error = ApiJson.MAPPER.readTree(response.body()).path("error");
    if (!error.hasNonNull("code")) {
      throw new IOException("status " + response.statusCode() + " without the envelope");
    }
    return new Failure(
        response.statusCode(),
        error.path("code").asText(),
        error.path("message").asText(),
        error.path("details"));
  }
}
