package dev.mizan.console.admin.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.mizan.console.api.ApiJson;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Long work in the API, which a page polls until it ends. */
public record Job(
    String id, String status, long done, long total, JsonNode result, @Nullable Fault error) {
  public record Fault(String code, String message, @Nullable JsonNode details) {}

  public boolean isRunning() {
    return status.equals("QUEUED") || status.equals("RUNNING");
  }

  /** Null until it is done. */
  <R> @Nullable R resultAs(Class<R> type) {
    return status.equals("DONE") ? ApiJson.MAPPER.convertValue(result, type) : null;
  }

  public List<FileProblem> problems() {
    return error == null
        ? List.of()
        : FileProblem.of(
            error.code(), Objects.requireNonNullElse(error.details(), MissingNode.getInstance()));
  }
}
