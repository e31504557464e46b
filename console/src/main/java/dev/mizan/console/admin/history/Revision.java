package dev.mizan.console.admin.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;

/** One entry of the API's history of a thing. A side that does not exist is a JSON null. */
public record Revision(
    long version, Instant at, String by, String action, JsonNode before, JsonNode after) {}
